import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'wxt';
import {
  launchChromium,
  pinInNewProfile,
  runChromiumWindow,
  type ChromiumOptions,
} from './browser/chromium';
import { Driver } from './browser/driver';
import { serveSites } from './browser/sites';
import { printRoundTrip } from './chain/round-trip';
import { pointAtChain, startBackupServices, type BackupServices } from './chain/services';
import { printBackUp } from './demo/copy-round-trip';
import { tour } from './demo/tour';
import { sampleSites } from './samples/sites';
import { FRONT_PAGE_URL } from './samples/templates';
import { startWebDav, type LocalWebDav } from './stores/webdav';

const PATIENCE_MS = 120_000;
/** A profile remembers its store's address, so the window's store keeps its port and its files. */
const KEPT_STORE = { root: resolve('.profile', 'store'), port: 47_631 };

const hasDisplay = (): boolean =>
  process.platform !== 'linux' || !!(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

async function drive(
  options: ChromiumOptions,
  use: (akin: Driver) => Promise<void>,
): Promise<void> {
  const context = await launchChromium(options);
  context.setDefaultTimeout(PATIENCE_MS);
  await use(new Driver(context)).finally(() => context.close());
}

async function inNewProfile(
  sitesPort: number,
  use: (akin: Driver) => Promise<void>,
): Promise<void> {
  const profile = mkdtempSync(join(tmpdir(), 'akin-demo-'));
  await drive({ profile, sitesPort }, use).finally(() =>
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 }),
  );
}

async function runDemo(
  sitesPort: number,
  local: BackupServices['local'],
  webDav?: LocalWebDav,
): Promise<void> {
  await inNewProfile(sitesPort, async (akin) => {
    await tour(akin);
    if (webDav) await inNewProfile(sitesPort, await printBackUp(akin, webDav));
    if (!local) return;
    await pointAtChain(akin.send, local.rpcUrl);
    await printRoundTrip(akin.send, local.wallet);
  });
}

async function runWindow(
  sitesPort: number,
  backup: BackupServices,
  webDav?: LocalWebDav,
): Promise<void> {
  const { local, signingPageUrl } = backup;
  // The local chain gets a profile of its own, so that it never replaces real backup settings.
  const options = { profile: resolve('.profile', local ? 'chain' : 'default'), sitesPort };
  // Chromium would run the worker that it cached from an earlier build of the same version.
  rmSync(join(options.profile, 'Default', 'Service Worker'), { recursive: true, force: true });
  pinInNewProfile(options.profile);
  if (local) await drive(options, (akin) => pointAtChain(akin.send, local.rpcUrl));
  console.log(`Akin is open, with its profile in ${options.profile}. Close the window to stop.`);
  console.log(`  Sample pages: ${FRONT_PAGE_URL} (in that window only)`);
  console.log(`  Signing page: ${signingPageUrl}`);
  if (local) console.log(`  Local chain:  ${local.rpcUrl}, with a funded test wallet`);
  const { url, user, password } = webDav?.store ?? {};
  if (url)
    console.log(
      `  WebDAV store: ${url}, user ${user}, password ${password}. Enter it under Your data.`,
    );
  await runChromiumWindow(options, FRONT_PAGE_URL);
}

async function main(): Promise<void> {
  const flag = { type: 'boolean', default: false } as const;
  const { demo, chain, store } = parseArgs({
    options: { demo: flag, chain: flag, store: flag },
  }).values;
  const isDemo = demo || !hasDisplay();
  await build();
  const webDav = store ? await startWebDav(isDemo ? {} : KEPT_STORE) : undefined;
  const backup = chain || !isDemo ? await startBackupServices(chain) : undefined;
  const sites = await serveSites(sampleSites());
  try {
    if (backup && !isDemo) await runWindow(sites.port, backup, webDav);
    else await runDemo(sites.port, backup?.local, webDav);
  } finally {
    await Promise.all([sites.close(), backup?.close(), webDav?.close()]);
  }
}

await main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
