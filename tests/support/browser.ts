import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserContext, Request, Worker } from 'playwright-core';
import { BUILD_FOLDER, launchChromium } from '../../scripts/browser/chromium';
import { Driver } from '../../scripts/browser/driver';
import { serveSites, type Sites } from '../../scripts/browser/sites';
import { sampleSites } from '../../scripts/samples/sites';

export { extensionUrl } from '../../scripts/browser/chromium';
export { linksIn } from '../../scripts/browser/driver';

const PATIENCE_MS = 90_000;
const LOG_UNCAUGHT = `for (const type of ['error', 'unhandledrejection']) {
  addEventListener(type, (event) => console.error(event.error ?? event.reason));
}`;

export interface LaunchOptions {
  /** The unpacked extension; by default the last build. */
  extension?: string;
  /** Changes the manifest, in a copy of the build. */
  manifest?: (manifest: Record<string, unknown>) => void;
  /** Changes any file, in a copy of the build. */
  build?: (folder: string) => void;
}

const isOwn = (url: string): boolean => url.startsWith('chrome-extension:');

function isFromExtension(request: Request): boolean {
  const worker = request.serviceWorker();
  if (worker) return isOwn(worker.url());
  try {
    return !request.isNavigationRequest() && isOwn(request.frame().url());
  } catch {
    // A web page that Akin has just opened may load its parts before Playwright has its frame.
    return false;
  }
}

function prepareExtension(options: LaunchOptions, copy: string): string {
  const { extension = BUILD_FOLDER, manifest, build } = options;
  if (!manifest && !build) return extension;
  cpSync(extension, copy, { recursive: true });
  const file = join(copy, 'manifest.json');
  const content = JSON.parse(readFileSync(file, 'utf8'));
  manifest?.(content);
  writeFileSync(file, JSON.stringify(content));
  build?.(copy);
  return copy;
}

/** The built extension in a headless Chromium that reaches nothing but loopback. */
export class Akin extends Driver {
  /** Every http(s) address that the worker or an extension page asked for. */
  readonly requests: string[] = [];
  /** Console errors and uncaught exceptions of the extension's own scripts. */
  readonly errors: string[] = [];

  constructor(
    context: BrowserContext,
    readonly sites: Sites,
    readonly extension: string,
    readonly profile: string,
  ) {
    super(context);
    this.#watch();
  }

  /** Consent without the interface. */
  async turnOn(): Promise<void> {
    await this.send('changeSettings', { mode: 'all' });
  }

  /** It opens on install, and asks for new recommendations after each write. */
  async closeWelcomeTab(): Promise<void> {
    const find = () => this.context.pages().find((page) => page.url().includes('library.html'));
    while (!find()) await sleep(100);
    await find()!.close();
  }

  /** Stops the worker as Chrome does when it is idle. The next event starts it again. */
  async stopWorker(): Promise<void> {
    const session = await this.context.newCDPSession(await this.ownPage());
    await session.send('ServiceWorker.enable');
    await session.send('ServiceWorker.stopAllWorkers');
    await session.detach();
  }

  /** Loads the extension's folder anew while the browser runs, as an update does. */
  async reloadExtension(): Promise<void> {
    // Outside developer mode, Chromium switches an unpacked extension off when it is reloaded.
    const settings = await this.open('chrome://extensions');
    await settings.evaluate(
      'chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true })',
    );
    await settings.close();
    const page = await this.ownPage();
    const closed = page.waitForEvent('close');
    await page.evaluate('void setTimeout(() => chrome.runtime.reload())');
    await closed;
  }

  /** Closes the browser, if it still runs, and starts it on the same profile. */
  async restart(): Promise<void> {
    await this.context.close();
    const { profile, extension, sites } = this;
    this.context = await launchChromium({ profile, extension, sitesPort: sites.port });
    this.#watch();
  }

  async close(): Promise<void> {
    await this.context.close();
    await this.sites.close();
    rmSync(join(this.profile, '..'), { recursive: true, force: true, maxRetries: 5 });
  }

  #watch(): void {
    this.context.setDefaultTimeout(PATIENCE_MS);
    this.context.on('request', (request) => {
      if (/^http/.test(request.url()) && isFromExtension(request)) {
        this.requests.push(request.url());
      }
    });
    this.context.serviceWorkers().forEach((worker) => this.#watchWorker(worker));
    this.context.on('serviceworker', (worker) => this.#watchWorker(worker));
    this.context.on('console', (message) => {
      const { url } = message.location();
      if (message.type() !== 'error' || !message.page() || !isOwn(url)) return;
      this.errors.push(`${url}: ${message.text()}`);
    });
    this.context.on('weberror', (event) => {
      const text = event.error().stack || event.error().message;
      const isOurs = isOwn(event.page()?.url() ?? '') || text.includes('chrome-extension:');
      if (isOurs) this.errors.push(text);
    });
  }

  #watchWorker(worker: Worker): void {
    if (!isOwn(worker.url())) return;
    worker.on('console', (message) => {
      if (message.type() === 'error') this.errors.push(`worker: ${message.text()}`);
    });
    // Playwright passes on a worker's console, but not what it leaves uncaught.
    worker.evaluate(LOG_UNCAUGHT).catch(() => undefined);
  }
}

/** A new profile, with the sample sites served and Akin not yet turned on. */
export async function launchAkin(options: LaunchOptions = {}): Promise<Akin> {
  const folder = mkdtempSync(join(tmpdir(), 'akin-test-'));
  const extension = prepareExtension(options, join(folder, 'extension'));
  const profile = join(folder, 'profile');
  const sites = await serveSites(sampleSites());
  const context = await launchChromium({ profile, extension, sitesPort: sites.port });
  return new Akin(context, sites, extension, profile);
}
