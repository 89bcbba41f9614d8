import { existsSync } from 'node:fs';
import { aptInstall, findOnPath } from './system';

const MAC_CHROMIUM = '/Applications/Chromium.app/Contents/MacOS/Chromium';
const MAC_FIREFOX = '/Applications/Firefox.app/Contents/MacOS/firefox';

function findChromium(): string | undefined {
  return (
    process.env.AKIN_CHROMIUM ??
    findOnPath('chromium', 'chromium-browser') ??
    (existsSync(MAC_CHROMIUM) ? MAC_CHROMIUM : undefined)
  );
}

/** The path of Chromium, which is installed first where apt and root allow. */
export function ensureChromium(): string {
  const path = findChromium() ?? (aptInstall('chromium') ? findChromium() : undefined);
  if (path) return path;
  throw new Error(
    'Chromium was not found. Install it (Debian: sudo apt-get install chromium; macOS: brew ' +
      'install --cask chromium), or set AKIN_CHROMIUM to the path of Chromium or Chrome for Testing.',
  );
}

function findFirefox(): string | undefined {
  return (
    process.env.AKIN_FIREFOX ??
    findOnPath('firefox-esr', 'firefox') ??
    (existsSync(MAC_FIREFOX) ? MAC_FIREFOX : undefined)
  );
}

/** The path of Firefox, which only the tests need. */
export function ensureFirefox(): string {
  const path = findFirefox() ?? (aptInstall('firefox-esr') ? findFirefox() : undefined);
  if (path) return path;
  throw new Error(
    'Firefox was not found. Install it (Debian: sudo apt-get install firefox-esr; macOS: brew ' +
      'install --cask firefox), or set AKIN_FIREFOX to its path.',
  );
}
