import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { SOURDOUGH } from '../../scripts/samples/kitchen';
import { launchAkin, type Akin } from '../support/browser';

const PASSPHRASE = 'four quite unrelated words';

let akin: Akin;
let screen: Page;

async function freshProfile() {
  akin = await launchAkin();
  await akin.turnOn();
  screen = await akin.openOwn('library.html#/export');
}

const press = (name: string) => screen.getByRole('button', { name, exact: true }).click();

async function download(buttonName: string) {
  const [file] = await Promise.all([screen.waitForEvent('download'), press(buttonName)]);
  return readFileSync(await file.path());
}

function choose(buffer: Buffer) {
  const file = { name: 'library.akin', mimeType: 'application/octet-stream', buffer };
  return screen.locator('input[type=file]').setInputFiles(file);
}

async function unlock(passphrase: string) {
  await screen.getByLabel('Passphrase of').fill(passphrase);
  await press('Unlock');
}

beforeAll(freshProfile);
afterAll(() => akin.close());

test('an encrypted export moves a library to a second profile', async () => {
  await akin.read(...SOURDOUGH.slice(0, 3).map(({ url }) => url));
  const ids = await akin.send('matchingIds', { filter: {} });
  const { id: addTo } = await akin.send('createCollection', { name: 'Kitchen' });
  await akin.send('editPages', { ids, addTo });
  await akin.send('setVerdict', { ids: [ids[0]!], verdict: 'like' });
  const contents = async () => ({
    pages: await akin.send('browse', { filter: { collection: addTo }, offset: 0, limit: 9 }),
    root: (await akin.send('collectionDetails', {})).merkleRoot,
    similar: (await akin.send('moreLikePage', { id: ids[1]! })).similar.map(({ page }) => page.id),
  });
  const original = await contents();
  expect(original.similar).toHaveLength(2);

  await screen.bringToFront();
  await screen.getByText('Never exported.').waitFor();
  expect(String(await download('Pages (CSV)'))).toContain(SOURDOUGH[0]!.url);
  await screen.getByLabel('Passphrase (optional)').fill(PASSPHRASE);
  await screen.getByLabel('Passphrase again').fill(PASSPHRASE);
  const file = await download('Export library');
  await screen.getByText('when you exported it').waitFor();
  expect(akin.errors).toEqual([]);

  await akin.close();
  await freshProfile();
  await choose(file.subarray(0, file.indexOf('\n') + 40));
  await screen.getByRole('alert').getByText('It is cut short.').waitFor();
  expect(await akin.send('stats')).toMatchObject({ read: 0, unread: 0 });

  await choose(file);
  await unlock(PASSPHRASE);
  await screen.getByText(original.root).waitFor();
  await screen.getByText('Not compared with a root on chain').waitFor();
  await press('Add to my library');
  await screen.getByText('Imported: 3 new, 0 updated, 0 already here.').waitFor();
  expect(await contents()).toEqual(original);
  expect(akin.requests).toEqual([]);
}, 400_000);

test('another model’s vector is renewed in the background, and feeds stay off', async () => {
  await choose(readFileSync('tests/fixtures/exports/v1-plain.akin'));
  await screen.getByText('Another model analysed 1 page').waitFor();
  await press('Add to my library');
  await screen.getByText('Feeds are not checked until').waitFor();
  const modelOfOlder = () =>
    new Promise((resolve) => {
      const opening = indexedDB.open('akin');
      opening.onsuccess = () => {
        const reading = opening.result.transaction('pages').objectStore('pages').get('older');
        reading.onsuccess = () => resolve(reading.result.model);
        opening.result.close();
      };
    });
  await expect
    .poll(() => screen.evaluate(modelOfOlder), { timeout: 120_000 })
    .toBe('Xenova/all-MiniLM-L6-v2');
  expect(akin.requests).toEqual([]);
  expect(akin.errors).toEqual([]);
});

test('a forgotten page comes back from an export only if the user says so', async () => {
  await akin.send('forgetPages', { ids: ['rye'] });
  const file = readFileSync('tests/fixtures/exports/v1-plain.akin');
  await screen.reload();
  await choose(file);
  await press('Add to my library');
  await screen.getByText('Left out as forgotten: 1 page.').waitFor();
  await screen.reload();
  await choose(file);
  await screen.getByLabel('Bring back 1 page').check();
  await press('Add to my library');
  await screen.getByText('Imported: 1 new').waitFor();
});
