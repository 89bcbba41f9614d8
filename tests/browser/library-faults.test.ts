import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it } from 'vitest';
import { SOURDOUGH } from '../../scripts/samples/kitchen';
import { MODEL } from '@/library/model';
import { extensionUrl, launchAkin, linksIn } from '../support/browser';
import { aDraft } from '../support/builders';
import { storedPages, storedText } from '../support/stored';
import { button } from '../support/views';

let akin;
afterEach(() => akin.close());

it('says that the model does not load, and saves the page once it does', async () => {
  let file, model;
  akin = await launchAkin({
    build(folder) {
      file = join(folder, 'models', MODEL.name, 'onnx/model_quantized.onnx');
      model = readFileSync(file);
      writeFileSync(file, model.subarray(0, 1000));
    },
  });
  await akin.turnOn();
  const popup = await akin.popup(await akin.open(SOURDOUGH[0].url));
  await popup.getByText('The model did not load').first().waitFor();
  await expect
    .poll(() => akin.send('workStatus'))
    .toMatchObject({ waiting: 1, failed: [], stalled: { code: 'MODEL_FAILED' } });

  writeFileSync(file, model);
  await akin.restart();
  await expect.poll(() => storedPages(akin)).toMatchObject([{ title: SOURDOUGH[0].title }]);
});

it('answers from indexes that another version wrote, and rebuilds them by itself', async () => {
  akin = await launchAkin();
  await akin.turnOn();
  await akin.read(SOURDOUGH[1].url, SOURDOUGH[2].url);
  const indexState = async (stamps = undefined) =>
    (await akin.ownPage()).evaluate(async (replacement) => {
      const done = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const db = await done(indexedDB.open('akin'));
      const store = db.transaction('indexState', 'readwrite').objectStore('indexState');
      const state = await done(store.get('state'));
      if (replacement) await done(store.put({ ...state, stamps: replacement }, 'state'));
      db.close();
      return { stamps: state.stamps, backlog: state.backlog };
    }, stamps);
  await akin.stopWorker();
  const sound = await indexState({});
  await akin.stopWorker();

  const links = await linksIn(await akin.popup(await akin.open(SOURDOUGH[0].url)));
  expect(links.map((link) => link.url)).toContain(SOURDOUGH[1].url);
  await expect.poll(() => indexState()).toEqual(sound);
  // With the popup still open, no work is left that would keep the worker awake.
  const alarm = async () => (await akin.ownPage()).evaluate(() => chrome.alarms.get('resume-work'));
  await expect.poll(alarm).toBeUndefined();
  expect(akin.errors).toEqual([]);
});

it('writes nothing to a disk that is almost full, says so, and goes on once there is room', async () => {
  akin = await launchAkin();
  await akin.turnOn();
  await akin.read(SOURDOUGH[1].url);
  const session = await akin.context.newCDPSession(await akin.ownPage());
  const setQuota = (quotaSize) =>
    session.send('Storage.overrideQuotaForOrigin', { origin: extensionUrl(''), quotaSize });
  await setQuota(50 * 2 ** 20);
  // A write that had already been given room is under way once this is answered.
  await akin.send('stats');
  // The first line is session storage, which is in memory.
  const onDisk = async () => (await storedText(akin)).replace(/.*\n/, '');
  const before = await onDisk();

  const popup = await akin.popup(await akin.open(SOURDOUGH[0].url));
  await popup.getByText('Not saved: the disk is almost full').waitFor();
  expect(await linksIn(popup)).toMatchObject([{ url: SOURDOUGH[1].url }]);
  expect(await onDisk()).toBe(before);

  await setQuota(undefined);
  expect(await akin.read(SOURDOUGH[0].url)).toMatchObject([{ status: 'saved' }]);
});

it('lists a page that kept crashing the worker, and stores it on a retry', async () => {
  akin = await launchAkin();
  await akin.turnOn();
  const crashed = { draft: aDraft('crash.example/a', { title: 'Rye' }), rank: [0, 1], attempts: 4 };
  const settings = await akin.openOwn('library.html#/settings');
  await settings.evaluate(async (row) => {
    const opening = indexedDB.open('akin');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    opening.result.transaction('queue', 'readwrite').objectStore('queue').put(row);
    opening.result.close();
  }, crashed);
  await akin.read(SOURDOUGH[0].url);
  await settings.bringToFront();
  await settings.getByText('Akin stopped each time it worked on this page.').waitFor();
  await button(settings, 'Retry failed pages').click();
  await expect.poll(() => storedPages(akin)).toHaveLength(2);
});
