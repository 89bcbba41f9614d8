import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { PACKAGES } from '../../scripts/release/paths';
import { SOURDOUGH, TOMATOES } from '../../scripts/samples/kitchen';
import { RUST } from '../../scripts/samples/science';
import { FEED_URL } from '../../scripts/samples/templates';
import { launchAkin, linksIn } from '../support/browser';
import { Firefox, firefoxUrl } from '../support/firefox';

const REMOTE_CODE = [
  /<script[^>]+src=["']?(?:https?:)?\/\//,
  /\bimport(?:Scripts)?\(\s*["'`]https?:/,
  /cdn\.jsdelivr\.net|unpkg\.com|cdnjs\./,
  /[^.\w]eval\(|new Function\(/,
];
const TEST_CODE = /test.?wallet|litesvm|playwright-core|vitest|fake-indexeddb/i;
const [SUBJECT, , , MATCH] = SOURDOUGH;

const unzip = (path) => unzipSync(readFileSync(path));
const textFiles = (path) =>
  unzipSync(readFileSync(path), { filter: ({ name }) => !/^(?:models|wasm)\//.test(name) });
const manifestOf = (files) => JSON.parse(strFromU8(files['manifest.json']));
const codeOf = (files) =>
  Object.entries(files)
    .flatMap(([name, bytes]) => (/\.(?:js|html)$/.test(name) ? strFromU8(bytes) : []))
    .join('\n');

let output;
beforeAll(async () => {
  const env = { ...process.env, NODE_ENV: undefined };
  const args = ['--import', 'tsx', 'scripts/zip.ts'];
  output = (await promisify(execFile)(process.execPath, args, { env })).stdout;
}, 900_000);

test('web-ext lint finds no error', () => {
  expect(output).toMatch(/^errors\s+0\s*$/m);
});

test.each(Object.entries(PACKAGES))('%s holds no remote code and no test code', (_, path) => {
  const files = textFiles(path);
  const code = codeOf(files);
  expect(code.length).toBeGreaterThan(1000);
  expect([...REMOTE_CODE, TEST_CODE].flatMap((pattern) => pattern.exec(code)?.[0] ?? [])).toEqual(
    [],
  );
  expect(strFromU8(files['THIRD-PARTY-LICENSES.txt'])).toContain('@solana/web3.js');
  expect(files['LICENSE.txt']).toBeDefined();
});

test.each(['chrome', 'firefox'])('%s uses and explains each permission, and credits', (name) => {
  const files = textFiles(PACKAGES[name]);
  const { permissions, optional_permissions } = manifestOf(files);
  const code = codeOf(files);
  for (const permission of [...permissions, ...optional_permissions]) {
    // This one has no API of its own.
    const use = permission === 'unlimitedStorage' ? 'indexedDB' : `\\.${permission}\\b`;
    expect(new RegExp(use).test(code), permission).toBe(true);
    expect(readFileSync('docs/privacy.md', 'utf8')).toContain(`\`${permission}\``);
  }
  const licences = strFromU8(files['THIRD-PARTY-LICENSES.txt']);
  const parts = ['all-MiniLM-L6-v2', 'hnswlib-wasm', 'onnxruntime-web', 'flatbuffers', 'react-dom'];
  expect(parts.filter((part) => !licences.includes(part))).toEqual([]);
});

test('only the package for unpacking has the key', () => {
  expect(manifestOf(textFiles(PACKAGES.chrome))).toHaveProperty('key');
  expect(manifestOf(textFiles(PACKAGES.webStore))).not.toHaveProperty('key');
});

test('unpacked outside the checkout, the Chrome package does the main job offline', async () => {
  const extension = mkdtempSync(join(tmpdir(), 'akin-unpacked-'));
  onTestFinished(() => rmSync(extension, { recursive: true }));
  for (const [name, bytes] of Object.entries(unzip(PACKAGES.chrome))) {
    mkdirSync(dirname(join(extension, name)), { recursive: true });
    writeFileSync(join(extension, name), bytes);
  }
  const akin = await launchAkin({ extension });
  onTestFinished(() => akin.close());
  await akin.consent();
  await akin.read(MATCH.url, RUST[0].url, TOMATOES[0].url);
  const popup = await akin.popup(await akin.open(SUBJECT.url));
  expect(await linksIn(popup)).toEqual([{ title: MATCH.title, url: MATCH.url }]);
  expect([akin.requests, akin.errors]).toEqual([[], []]);
});

describe('in Firefox', () => {
  const FINAL = '//section[h2="More like this" and @aria-busy="false"]';
  let firefox, ownTab;
  beforeAll(async () => void (firefox = await Firefox.launch(PACKAGES.firefox)));
  afterAll(() => firefox?.close());

  /** Leaves the tab that is in view in view. */
  async function inOwnTab(script, ...args) {
    await firefox.switchTo(ownTab, false);
    return firefox.run(script, ...args);
  }
  const send = async (type, request) =>
    (await inOwnTab('return browser.runtime.sendMessage(arguments[0])', { type, request })).reply;
  const tabIdOf = async (url) =>
    (await inOwnTab('return browser.tabs.query({ url: arguments[0] })', url))[0].id;
  const stored = async () =>
    (await send('browse', { filter: {}, offset: 0, limit: 9 })).rows.map(({ page }) => page.url);
  const matches = async () =>
    firefox.run(
      'return [...arguments[0].querySelectorAll("a")].map((link) => link.href)',
      await firefox.find(FINAL),
    );

  test('pages are captured once Akin is turned on', async () => {
    ownTab = await firefox.open(firefoxUrl('library.html'));
    await firefox.click(await firefox.find('//button[normalize-space()="Turn on Akin"]'));
    for (const { url } of [MATCH, RUST[0]]) {
      await firefox.open(url);
      await expect.poll(stored, { timeout: 90_000 }).toContain(url);
    }
  });

  test('the popup shows the match', async () => {
    await firefox.open(SUBJECT.url);
    await firefox.open(firefoxUrl(`popup.html?tab=${await tabIdOf(SUBJECT.url)}`));
    expect(await matches()).toEqual([MATCH.url]);
  });

  test('the sidebar opens from the launcher and closes by the shortcut', async () => {
    const tab = await firefox.open(RUST[1].url);
    await firefox.click(await firefox.findInOverlay('.open'));
    await firefox.enterFrame(await firefox.findInOverlay('iframe'));
    expect(await matches()).toEqual([RUST[0].url]);
    await firefox.switchTo(tab);
    const [alt, shift] = ['\uE00A', '\uE008'];
    await firefox.pressShortcut(alt, shift, 'l');
    await firefox.findInOverlay('.launcher');
  });

  test('a private window is not captured', async () => {
    await firefox.open(TOMATOES[0].url, true);
    const state = await send('tabState', { tabId: await tabIdOf(TOMATOES[0].url) });
    expect(state).toMatchObject({ status: 'skipped', reason: 'private-window' });
    expect(await stored()).not.toContain(TOMATOES[0].url);
  });

  test('a feed and a file bring pages, and an export brings them back after erasing', async () => {
    const press = async (name) => firefox.click(await firefox.find(`//button[.="${name}"]`));
    const idsOf = (filter) => send('matchingIds', { filter });
    await firefox.switchTo(ownTab);
    await firefox.run('location.hash = "#/sources"');
    const list = join(firefox.profile, 'bookmarks.html');
    writeFileSync(list, '<DL><DT><A HREF="http://kept.example/rye">Keeping rye bread</A></DL>');
    await firefox.chooseFile(list);
    await expect.poll(() => idsOf({ origin: 'bookmark' })).toEqual(['kept.example/rye']);
    await send('addFeed', { url: FEED_URL });
    await expect.poll(() => idsOf({ origin: 'feed' })).not.toEqual([]);
    await expect.poll(() => send('workStatus'), { timeout: 90_000 }).toMatchObject({ waiting: 0 });

    const ids = (await idsOf({})).sort();
    await firefox.run('location.hash = "#/export"');
    await press('Export library');
    const exported = () => readdirSync(firefox.profile).filter((name) => /\.akin/.test(name));
    await expect.poll(exported).toEqual([expect.stringMatching(/\.akin$/)]);
    await send('eraseAll');
    await firefox.chooseFile(join(firefox.profile, exported()[0]));
    await press('Add to my library');
    await firefox.find(`//*[contains(text(), "Imported: ${ids.length} new")]`);
    expect((await idsOf({})).sort()).toEqual(ids);
  });
});
