import { execFile } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { readFolder } from '../../scripts/release/package-files';
import { PACKAGES, SOURCE_ARCHIVE } from '../../scripts/release/paths';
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
/** Firefox gets transformers.js unchanged, with a default that the embedder overrides. */
const UNUSED_DEFAULT = 'https://cdn.jsdelivr.net/npm/@xenova/transformers@';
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

function unpack(path: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'akin-unpacked-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, bytes] of Object.entries(unzip(path))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  return folder;
}

async function node(args: string[], cwd = '.', more = {}): Promise<string> {
  const env = { ...process.env, NODE_ENV: undefined, ...more };
  return (await promisify(execFile)(process.execPath, args, { env, cwd })).stdout;
}

let output;
beforeAll(async () => void (output = await node(['--import', 'tsx', 'scripts/zip.ts'])), 900_000);

test('web-ext lint finds no error', () => {
  expect(output).toMatch(/^errors\s+0\s*$/m);
});

test.each(Object.entries(PACKAGES))('%s holds no remote code and no test code', (_, path) => {
  const files = textFiles(path);
  const code = codeOf(files).replace(path === PACKAGES.firefox ? UNUSED_DEFAULT : '', '');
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
    const withoutApi = { unlimitedStorage: 'indexedDB', favicon: '_favicon/' };
    const use = withoutApi[permission] ?? `\\.${permission}\\b`;
    expect(new RegExp(use).test(code), permission).toBe(true);
    expect(readFileSync('docs/privacy.md', 'utf8')).toContain(`\`${permission}\``);
  }
  const licences = strFromU8(files['THIRD-PARTY-LICENSES.txt']);
  const parts = [
    'all-MiniLM-L6-v2',
    'multilingual-MiniLM',
    'OpenSubtitles',
    'hnswlib-wasm',
    'onnxruntime-web',
    'flatbuffers',
    'react-dom',
  ];
  expect(parts.filter((part) => !licences.includes(part))).toEqual([]);
});

test('only the package for unpacking has the key', () => {
  expect(manifestOf(textFiles(PACKAGES.chrome))).toHaveProperty('key');
  expect(manifestOf(textFiles(PACKAGES.webStore))).not.toHaveProperty('key');
});

test('the source archive builds the Firefox package with npm’s packages alone', async () => {
  const folder = unpack(SOURCE_ARCHIVE);
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  // With a model missing, set-up would fail on this folder instead of downloading it.
  const noModels = {
    AKIN_MODEL_DIR: join(folder, 'none'),
    AKIN_MULTILINGUAL_DIR: join(folder, 'none'),
  };
  await node(['--import', 'tsx', 'scripts/setup/main.ts', '--no-browser'], folder, noModels);
  await node(['node_modules/wxt/bin/wxt.mjs', 'build', '--browser', 'firefox'], folder);
  const built = readFolder(join(folder, '.output/firefox-mv3'));
  const differing = Object.entries(unzip(PACKAGES.firefox))
    .filter(([name, bytes]) => !built[name] || Buffer.compare(bytes, built[name]))
    .map(([name]) => name);
  expect(differing).toEqual(['LICENSE.txt', 'THIRD-PARTY-LICENSES.txt']);
});

test('unpacked outside the checkout, the Chrome package does the main job offline', async () => {
  const akin = await launchAkin({ extension: unpack(PACKAGES.chrome) });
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

  test('a visit gets its badge, its picture and its site’s icon', async () => {
    const tabId = await tabIdOf(SUBJECT.url);
    const badge = () => inOwnTab('return browser.action.getTitle({ tabId: arguments[0] })', tabId);
    await expect.poll(badge).toContain(MATCH.title);
    const { host, pathname } = new URL(MATCH.url);
    for (const [kind, of] of [
      ['picture', host + pathname],
      ['icon', host],
    ]) {
      expect(await send('pictures', { kind, of: [of] })).toEqual([
        expect.stringContaining('data:image/webp'),
      ]);
    }
  });

  test('the side panel opens from the popup, and follows the active tab', async () => {
    await firefox.open(firefoxUrl(`popup.html?tab=${await tabIdOf(SUBJECT.url)}`));
    await firefox.click(await firefox.find('//button[@aria-label="More actions"]'));
    await firefox.click(await firefox.find('//button[.="Open in the side panel"]'));
    const panel = 'return browser.extension.getViews({ type: "sidebar" })[0]';
    await firefox.switchTo(ownTab);
    await firefox.open(RUST[0].url);
    await expect.poll(() => inOwnTab(`${panel}?.document.body.innerText`)).toContain(RUST[0].title);
    await inOwnTab(`${panel}.close()`);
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

  test('Pause in the sidebar only opens the popup, since a cover cannot be seen here', async () => {
    await firefox.open(RUST[1].url);
    await firefox.click(await firefox.findInOverlay('.open'));
    await firefox.enterFrame(await firefox.findInOverlay('iframe'));
    await firefox.click(await firefox.find('//button[@aria-label="More actions"]'));
    await firefox.click(await firefox.find('//button[.="Pause" and not(@disabled)]'));
    await firefox.find('//*[contains(text(), "Nothing has changed yet")]');
    const popups = 'return browser.extension.getViews({ type: "popup" })';
    await expect.poll(() => inOwnTab(`${popups}.length`)).toBe(1);
    await inOwnTab(`${popups}[0].close()`);
    expect(await send('settings')).toMatchObject({ paused: false });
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

  test('an imported page gets its text from the extractor', async () => {
    const { url, title } = SOURDOUGH[4];
    const { requests } = await send('settings');
    await send('changeSettings', { requests: { ...requests, pageText: true } });
    await send('startImport', { source: 'saves', entries: [{ url, title: '' }] });
    await expect
      .poll(() => send('page', { id: url.replace('http://', '') }), { timeout: 90_000 })
      .toMatchObject({ title, provenance: { content: 'fetch' } });
  });

  test('storage is persistent, and alarms come back after switching off and on', async () => {
    expect(await inOwnTab('return navigator.storage.persisted()')).toBe(true);
    await send('addFeed', { url: FEED_URL });
    await send('changeSettings', { keepDays: 365 });
    await firefox.open('about:blank');
    await firefox.switchAddonOffAndOn();
    ownTab = await firefox.open(firefoxUrl('library.html'));
    const alarms = async () =>
      (await inOwnTab('return browser.alarms.getAll()')).map((a) => a.name);
    await expect
      .poll(alarms)
      .toEqual(expect.arrayContaining(['poll-feeds', 'forget-old-pages', 'sweep-candidates']));
  });
});
