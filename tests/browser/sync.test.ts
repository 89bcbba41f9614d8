import { readdirSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { SOURDOUGH } from '@@/scripts/samples/kitchen';
import { RUST } from '@@/scripts/samples/science';
import { FRONT_PAGE_URL } from '@@/scripts/samples/templates';
import { startWebDav, type LocalWebDav } from '@@/scripts/stores/webdav';
import { newRecoveryPhrase } from '@/keys/recovery-phrase';
import { launchAkin, type Akin } from '../support/browser';
import { openData } from '../support/data-screen';
import { axeFaults, button, show } from '../support/views';

const [STARTER, OWNERSHIP] = [SOURDOUGH[0], RUST[0]].map(({ url }) => url.replace('http://', ''));

let server: LocalWebDav;
let home: Akin;
let work: Akin;
let phrase: string;

const ownIds = async (akin: Akin) =>
  (await akin.send('matchingIds', { filter: { own: true } })).sort();
/** A refusal that a test asks for is logged by the browser itself. */
const faultsOf = (akin: Akin) => akin.errors.filter((error) => !/status of 40[149]/.test(error));

async function exchange(...order: Akin[]) {
  for (const akin of order) expect((await akin.send('syncNow')).failure).toBeUndefined();
}

beforeAll(async () => {
  [server, home, work] = await Promise.all([startWebDav(), launchAkin(), launchAkin()]);
  await home.turnOn();
  await home.read(FRONT_PAGE_URL, SOURDOUGH[0].url, SOURDOUGH[1].url);
});
afterEach(() => expect([home, work].flatMap(faultsOf)).toEqual([]));
afterAll(() => Promise.all([home?.close(), work?.close(), server?.close()]));

// One journey of two computers: each test goes on where the last one stopped.
test('nothing is sent until a store is named, and a new phrase then locks the copy', async () => {
  const { page, dialog, enterStore, enterPhrase, isSafe } = await openData(home);
  await enterStore({ url: 'http://cloud.example/dav' });
  expect(await page.getByRole('alert').innerText()).toContain('Plain http is only for');
  expect(home.requests).toEqual([]);
  await enterStore({ ...server.store, password: 'wrong' });
  await page.getByText('does not accept this user name and password').waitFor();
  await page.getByText('anyone on that network can read').waitFor();

  await enterStore(server.store);
  await button(dialog, 'Continue').click();
  phrase = (await dialog.getByRole('listitem').allInnerTexts()).join(' ');
  expect(await axeFaults(page)).toEqual([]);
  await button(dialog, 'I have saved them').click();
  await enterPhrase(phrase);
  await isSafe();
  expect(await axeFaults(page)).toEqual([]);
  expect(JSON.stringify(await home.send('syncStatus'))).not.toContain(server.store.password);
  await page.close();
});

test('a second computer gets the library, but neither cards nor consent', async () => {
  const { page, dialog, enterStore, enterPhrase, isSafe } = await openData(work);
  await enterStore(server.store);
  await enterPhrase(newRecoveryPhrase());
  await dialog.getByText('That does not unlock the copy').waitFor();
  await enterPhrase(phrase);
  await isSafe();
  expect(await work.send('matchingIds', { filter: {} })).toHaveLength(3);
  expect(await ownIds(work)).toEqual(await ownIds(home));
  expect(await work.send('settings')).toMatchObject({ mode: 'off' });
  expect(await work.send('workStatus')).toMatchObject({ waiting: 0, toEmbedAgain: 0 });
  const [hit] = await work.send('search', { query: 'growing wild yeast in a jar', limit: 1 });
  expect(hit.page.id).toBe(STARTER);
  await page.close();
});

test('changes go both ways, and a forgetting goes out by itself', async () => {
  await work.turnOn();
  await work.read(RUST[0].url);
  await work.send('setVerdict', { ids: [STARTER], verdict: 'like' });
  await home.send('editPages', { ids: [STARTER], addTag: 'weekend' });
  await exchange(work, home, work);
  expect(await ownIds(home)).toContain(OWNERSHIP);
  expect(await home.send('verdictOf', { id: STARTER })).toBe('like');
  expect(await work.send('page', { id: STARTER })).toMatchObject({ userTags: ['weekend'] });

  await home.send('forgetPages', { ids: [OWNERSHIP] });
  await expect
    .poll(async () => (await home.send('syncStatus')).waiting, { timeout: 90_000 })
    .toBe(0);
  // The first waits for the rest of the round that sent it.
  await exchange(home, work);
  expect(await ownIds(work)).not.toContain(OWNERSHIP);
});

test('with its switch off, the store hears nothing', async () => {
  const { requests } = await home.send('settings');
  await exchange(home);
  await home.send('changeSettings', { requests: { ...requests, sync: false } });
  home.requests.length = 0;
  await home.read(RUST[1].url);
  expect(await home.send('syncNow')).toMatchObject({ isOn: false, waiting: 1 });
  expect(home.requests).toEqual([]);
  await home.send('changeSettings', { requests });
  await expect.poll(async () => (await home.send('syncStatus')).waiting).toBe(0);
});

test('an address without the copy is taken only after a question', async () => {
  const other = await startWebDav();
  onTestFinished(() => other.close());
  const { page, dialog, enterStore } = await openData(home);
  await page.getByText('Change the address or password').click();
  await enterStore(other.store, 'Save');
  await dialog.getByText('Your copy is not at this address').waitFor();
  expect(await axeFaults(page)).toEqual([]);
  await button(dialog, 'Cancel').click();
  expect((await home.send('syncStatus')).store.url).toContain(server.store.url);
  await page.close();
});

test('erasing a computer asks about the copy, which then goes without harm to the other', async () => {
  const page = await home.openOwn('library.html');
  await show(page, 'settings', 'Settings');
  await exchange(home);
  await home.send('editPages', { ids: [STARTER], addTag: 'unsent' });
  await button(page, 'Erase everything').click();
  const unsent = page.getByRole('dialog').getByText('1 change waits to be sent.');
  await unsent.waitFor();
  await button(page.getByRole('dialog'), 'Update now').click();
  await unsent.waitFor({ state: 'detached' });
  await page.getByLabel(/^Erase the copy at 127/).check();
  await button(page.getByRole('dialog'), 'Erase everything').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(readdirSync(server.folder)).toEqual([expect.stringMatching(/\.erased$/)]);
  expect((await work.send('syncNow')).failure).toMatchObject({ code: 'COPY_ERASED' });
  expect(await ownIds(work)).toHaveLength(3);
});

test('a copy that has failed for a week is brought to notice, and none before', async () => {
  expect((await work.send('syncStatus')).isOverdue).toBe(false);
  const [worker] = work.context.serviceWorkers().slice(-1);
  await worker.evaluate('{ const now = Date.now; Date.now = () => now() + 8 * 86_400_000; }');
  const popup = await work.popup(await work.open(SOURDOUGH[0].url));
  const [data] = await Promise.all([
    work.context.waitForEvent('page'),
    button(popup, 'See why').click(),
  ]);
  await data.getByText('The copy has been erased').waitFor();
});
