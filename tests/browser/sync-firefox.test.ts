import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { newRecoveryPhrase } from '@/keys/recovery-phrase';
import { RUST } from '../../scripts/samples/science';
import { startWebDav } from '../../scripts/stores/webdav';
import { Firefox, firefoxUrl } from '../support/firefox';
import { chromeBuildForFirefox } from '../support/firefox-addon';

test('Firefox sends nothing to a store without its own consent, and then copies the library', async () => {
  const [server, firefox] = await Promise.all([
    startWebDav(),
    Firefox.launch(chromeBuildForFirefox()),
  ]);
  onTestFinished(async () => void (await Promise.all([firefox.close(), server.close()])));
  const send = async (type, request?) =>
    (await firefox.run('return browser.runtime.sendMessage(arguments[0])', { type, request }))
      .reply;

  await firefox.open(firefoxUrl('library.html#/data'));
  await send('startImport', { source: 'bookmarks', entries: [RUST[0]] });
  await expect.poll(() => send('matchingIds', { filter: {} }), { timeout: 90_000 }).toHaveLength(1);
  await send('startSync', {
    store: server.store,
    secret: { kind: 'phrase', text: newRecoveryPhrase() },
  });
  expect(await send('syncNow')).toMatchObject({ isOn: false });
  expect(() => readdirSync(server.folder)).toThrow('ENOENT');

  await firefox.click(await firefox.find('//*[@role="switch"]'));
  await firefox.find('//*[contains(text(), "Your pages are safe at")]');
  expect(readdirSync(server.folder)).toHaveLength(2);
});
