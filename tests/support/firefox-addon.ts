import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { BUILD_FOLDER } from '../../scripts/browser/chromium';
import { manifest } from '../../scripts/build/manifest';

/** Where the code is the same in both builds, a change of manifest saves building twice. */
export function chromeBuildForFirefox(): string {
  const folder = mkdtempSync(join(tmpdir(), 'akin-addon-'));
  cpSync(BUILD_FOLDER, folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'manifest.json');
  const { browser_specific_settings } = manifest({ browser: 'firefox' });
  const forFirefox = {
    ...JSON.parse(readFileSync(file, 'utf8')),
    background: { scripts: ['background.js'] },
    browser_specific_settings,
  };
  writeFileSync(file, JSON.stringify(forFirefox));
  return folder;
}
