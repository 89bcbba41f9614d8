import { expect, onTestFinished, test, vi } from 'vitest';
import { fundedWallet } from '../../scripts/chain/funded-wallet';
import { startLocalChain } from '../../scripts/chain/local-chain';
import { serveSigningPage } from '../../scripts/chain/serve-signing-page';
import { pointAtChain } from '../../scripts/chain/services';
import { setSigningOrigin } from '../support/backup-screen';
import { Firefox, firefoxUrl } from '../support/firefox';
import { chromeBuildForFirefox } from '../support/firefox-addon';
import { aTaste } from '../support/tastes';

test('Firefox asks for its own consent, and backs up through the signing page', async () => {
  const chain = await startLocalChain();
  const seed = [...(await fundedWallet(chain.url)).seed];
  const signingPage = await serveSigningPage(() => ({ seed }), 0);
  const addon = chromeBuildForFirefox();
  setSigningOrigin(addon, signingPage.url);
  const firefox = await Firefox.launch(addon);
  onTestFinished(async () => {
    await Promise.all([firefox.close(), signingPage.close(), chain.close()]);
  });
  const press = async (name) =>
    firefox.click(await firefox.find(`//button[.="${name}"][not(@disabled)]`));
  const tabs = () => firefox.marionette.call<string[]>('WebDriver:GetWindowHandles');
  const send = async (type, request?) =>
    (await firefox.run('return browser.runtime.sendMessage(arguments[0])', { type, request }))
      .reply;

  const library = await firefox.open(firefoxUrl('library.html#/settings'));
  await send('changeSettings', { mode: 'all' });
  await send('restoreTaste', {
    into: { scope: '' },
    mode: 'merge',
    taste: aTaste(1),
    chain: '',
    address: '',
  });
  await pointAtChain(send, chain.url);
  await firefox.run('location.hash = "#/backup"');

  const consent = async () =>
    (await firefox.run('return browser.permissions.getAll()')).data_collection.sort();
  await firefox.find('//h1[.="Your data"]');
  const backupSwitch = await firefox.find('//*[@role="switch"]');
  expect(await consent()).toEqual([]);
  expect(await firefox.run('return document.body.innerText')).not.toContain('Connect wallet');
  await firefox.click(backupSwitch);
  await expect.poll(consent).toEqual(['browsingActivity', 'financialAndPaymentInfo']);

  const before = await tabs();
  await press('Connect wallet');
  const opened = async () => (await tabs()).find((tab) => !before.includes(tab));
  await firefox.switchTo(await vi.waitUntil(opened, { timeout: 60_000, interval: 200 }));
  await press('Akin test wallet');
  await firefox.switchTo(library);
  await press('Back up');
  await firefox.click(await firefox.find('//label[contains(., "With my wallet’s signature")]'));
  for (const name of ['Continue', 'Continue to wallet', 'Done']) await press(name);
  await firefox.find('//p[contains(., "revision 1")]');
  expect(await tabs()).toEqual(before);
});
