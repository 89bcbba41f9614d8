import { resolve } from 'node:path';
import { chromium, type BrowserContext } from 'playwright-core';
import { EXTENSION_ID } from '../build/identity';
import { ensureChromium } from '../setup/browsers';

export const BUILD_FOLDER = resolve(import.meta.dirname, '../../.output/chrome-mv3');

export const extensionUrl = (path: string): string => `chrome-extension://${EXTENSION_ID}/${path}`;

export interface ChromiumOptions {
  profile: string;
  extension?: string;
  /** The loopback port that answers for every `.example` name. */
  sitesPort: number;
  /** A window for a person, with the real web in reach. Otherwise only loopback is. */
  interactive?: boolean;
}

export function launchChromium(options: ChromiumOptions): Promise<BrowserContext> {
  const { profile, extension = BUILD_FOLDER, sitesPort, interactive = false } = options;
  const hostRules = [`MAP *.example 127.0.0.1:${sitesPort}`];
  if (!interactive) hostRules.push('MAP * ~NOTFOUND', 'EXCLUDE 127.0.0.1', 'EXCLUDE localhost');
  return chromium.launchPersistentContext(profile, {
    executablePath: ensureChromium(),
    headless: !interactive,
    viewport: interactive ? null : { width: 1280, height: 800 },
    colorScheme: interactive ? null : 'light',
    // Chromium cannot sandbox itself as root; anyone else browses the real web with it on.
    chromiumSandbox: interactive && process.getuid?.() !== 0,
    ignoreDefaultArgs: ['--disable-extensions'],
    args: [
      `--load-extension=${extension}`,
      `--host-resolver-rules=${hostRules.join(', ')}`,
      ...(interactive ? [] : ['--no-proxy-server']),
    ],
  });
}
