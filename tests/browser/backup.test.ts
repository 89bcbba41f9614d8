import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { NETWORKS } from '@/backup/networks';
import { fundedWallet } from '../../scripts/chain/funded-wallet';
import { KeypairWallet } from '../../scripts/chain/keypair-wallet';
import type { Listening } from '../../scripts/chain/listen';
import { ALL_QUIRKS } from '../../scripts/chain/quirks';
import { serveSigningPage } from '../../scripts/chain/serve-signing-page';
import type { TestWalletSetup } from '../../scripts/chain/test-wallet';
import { SOURDOUGH, TOMATOES } from '../../scripts/samples/kitchen';
import { RUNNING } from '../../scripts/samples/pastimes';
import { ASTRONOMY, RUST } from '../../scripts/samples/science';
import { type BackupScreen, openBackup, setSigningOrigin } from '../support/backup-screen';
import { type Akin, launchAkin, linksIn } from '../support/browser';
import { type FaultyRpc, LOST, startFaultyRpc } from '../support/faulty-rpc';
import { axeFaults, button } from '../support/views';

const LIKED = [SOURDOUGH, ASTRONOMY];
const TOPICS = [RUST, ...LIKED, RUNNING, TOMATOES];
const APPROVE = 'Continue to wallet';
const UNKIND_WALLET = { cluster: 'solana:devnet', addsGuard: true, isLocked: true } as const;

let rpc: FaultyRpc;
let signingPage: Listening;
let wallet: TestWalletSetup | undefined;
let akin: Akin;
let screen: BackupScreen;
let shareCode: string;
let phrase: string;
/** The signing page's `window` messages, which any other extension would hear. */
const overheard: string[] = [];

/** Runs in every page. Chrome has Ed25519 only from 137, and the manifest allows 128. */
function asInOldChrome(): void {
  const importKey = crypto.subtle?.importKey.bind(crypto.subtle);
  if (!importKey) return;
  crypto.subtle.importKey = (...args) =>
    /ed25519/i.test(JSON.stringify(args[2]))
      ? Promise.reject(new DOMException('Unrecognized name', 'NotSupportedError'))
      : importKey(...args);
}

/** The user takes longer over it than a blockhash lasts. */
async function unlockSlowly(page: Page): Promise<void> {
  await button(page, 'Unlock').waitFor();
  rpc.hurry();
  await button(page, 'Unlock').click();
}

async function newComputer(): Promise<void> {
  expect(akin?.errors ?? []).toEqual([]);
  await akin?.close();
  akin = await launchAkin({ build: (folder) => setSigningOrigin(folder, signingPage.url) });
  await akin.turnOn();
  await akin.send('changeChainSettings', { network: 'devnet', rpcUrl: `${rpc.url}/?key=1` });
  await akin.context.addInitScript(asInOldChrome);
  await akin.context.exposeFunction('overhear', (data: string) => overheard.push(data));
  await akin.context.addInitScript(`addEventListener('message', ({ data }) => {
    if (location.origin === '${signingPage.url}') overhear(JSON.stringify(data));
  })`);
  // Only a signing page has that button. For any other, the wait ends when it closes.
  akin.context.on('page', (page) => void unlockSlowly(page).catch(() => undefined));
}

async function like(...articles: { url: string }[]): Promise<void> {
  await akin.read(...articles.map(({ url }) => url));
  const ids = await akin.send('matchingIds', { filter: { status: 'read' } });
  await akin.send('setVerdict', { ids, verdict: 'like' });
}

async function expectAccessible(page: Page, name: string): Promise<void> {
  expect.soft(await axeFaults(page), name).toEqual([]);
}

async function startBackupBySignature(): Promise<void> {
  await screen.press('Back up: Whole library');
  await screen.dialog.getByRole('radio', { name: 'With my wallet’s signature' }).click();
  await screen.press('Continue');
}

async function enterPhrase(words: string): Promise<void> {
  await screen.dialog.getByRole('textbox', { name: 'Recovery phrase' }).fill(words);
  await screen.press('Continue');
}

const forYou = () => akin.send('forYou', { limit: 6 });
const likedTopicOf = (url: string) =>
  LIKED.findIndex((topic) => topic.some((article) => article.url === url));

beforeAll(async () => {
  rpc = await startFaultyRpc();
  wallet = { ...UNKIND_WALLET, seed: [...(await fundedWallet(rpc.directUrl)).seed] };
  rpc.behave({ ...ALL_QUIRKS, genesisHash: NETWORKS.devnet.genesisHash });
  signingPage = await serveSigningPage(() => wallet, 0);
  await newComputer();
});

afterAll(() => Promise.all([akin?.close(), signingPage?.close(), rpc?.close()]));

// One journey, from one computer to the next: each test goes on where the last one stopped. The
// local chain passes for devnet, and it and the wallet have all their quirks on throughout.
test('nothing is asked of a chain until backup is turned on', async () => {
  await like(SOURDOUGH[0], ASTRONOMY[0], ASTRONOMY[1]);
  screen = await openBackup(akin);
  await screen.page.getByRole('switch').waitFor();
  expect([...akin.requests, ...rpc.calls]).toEqual([]);
  await screen.page.getByRole('switch').click();
  await expect.poll(() => rpc.calls).not.toEqual([]);
});

test('mainnet asks for an RPC, and a server that refuses is quoted', async () => {
  const { page } = screen;
  async function save(rpcUrl: string): Promise<void> {
    const field = page.getByRole('textbox', { name: 'RPC URL' });
    if (!(await field.isVisible())) await page.getByText('Details: RPC URL').click();
    await field.fill(rpcUrl);
    await screen.press('Save');
  }
  await page.getByRole('combobox', { name: 'Network' }).selectOption('mainnet');
  await page.getByText('its public server refuses requests from browser extensions').waitFor();
  await page.getByRole('combobox', { name: 'Network' }).selectOption('devnet');
  await save(rpc.url);
  await page.getByText('HTTP 403: Access forbidden').waitFor();
  await save(`${rpc.url}/?key=1`);
});

test('no wallet, and a signing page that is closed, each have their words', async () => {
  const installed = wallet;
  wallet = undefined;
  expect(await screen.run('Connect wallet')).toContain('No Solana wallet');
  wallet = installed;

  const signing = await screen.openSigningPage();
  await signing.getByRole('button', { name: 'Akin test wallet' }).waitFor();
  await expectAccessible(signing, 'signing page');
  await signing.close();
  expect(await screen.ending()).toContain('signing page was closed');
});

test('a rejection and a switched account send nothing', async () => {
  await screen.connect();
  const own = wallet!;
  wallet = { ...own, rejects: true };
  await startBackupBySignature();
  expect(await screen.ending()).toContain('turned down');
  wallet = { ...own, seed: [...new KeypairWallet().seed] };
  await startBackupBySignature();
  expect(await screen.ending()).toContain('has switched');
  wallet = own;
  expect(rpc.sends()).toEqual([]);
});

test('a backup shows its costs first, and outlives its tab', async () => {
  rpc.fault = ({ method }) => (method === 'sendTransaction' ? LOST : undefined);
  await screen.press('Back up: Whole library');
  expect(await screen.dialog.getByRole('radio', { name: 'recommended' }).isChecked()).toBe(true);
  await screen.dialog.getByText('any site can ask your wallet for the same signature').waitFor();
  await expectAccessible(screen.page, 'locks');
  await screen.dialog.getByRole('radio', { name: 'With a passphrase' }).click();
  await screen.press('Continue');
  await screen.dialog
    .getByLabel('Passphrase', { exact: true })
    .fill('otter gravel lantern quince mosaic');
  await screen.dialog.getByText('Strong enough', { exact: true }).waitFor();
  await expectAccessible(screen.page, 'passphrase');
  await screen.press('Cancel');
  await startBackupBySignature();
  expect(await screen.dialog.locator('dl').innerText()).toMatch(
    /Rent deposit\s+0\.00\d+ SOL\s+Network fee\s+0\.000005 SOL\s+Priority fee\s+0\.00000\d+ SOL/,
  );
  await expectAccessible(screen.page, 'costs');
  await screen.press(APPROVE);
  await expect.poll(() => rpc.sends()).not.toEqual([]);
  await screen.page.close();

  rpc.fault = undefined;
  screen = await openBackup(akin);
  await screen.page.getByText('left in flight went through').waitFor();
  await screen.page.getByText('revision 1. Your taste has not moved').waitFor();
  expect(new Set(rpc.sends().map(({ params }) => params[0])).size).toBe(1);
});

test('its lock is changed to a recovery phrase, which the user has to give back', async () => {
  await screen.press('Change lock: Whole library');
  await screen.dialog.getByText('where the old lock still opens it').waitFor();
  await screen.press('Continue');
  const words = await screen.dialog.getByRole('listitem').allInnerTexts();
  await expectAccessible(screen.page, 'phrase');
  await screen.press('I have saved them');
  await enterPhrase(words.slice(1).join(' '));
  await screen.dialog.getByText('has 13 words, and this has 12').waitFor();
  await enterPhrase((phrase = words.join(' ')));
  await screen.press(APPROVE);
  expect(await screen.ending()).toContain('has its new lock');
});

test('restored into an empty profile, For you leads with the liked topics', async () => {
  await newComputer();
  const entries = TOPICS.flatMap((topic) => topic.slice(-2)).map(({ url, title }) => ({
    url,
    title,
  }));
  await akin.send('startImport', { source: 'feed-items', entries });
  await expect.poll(async () => (await akin.send('workStatus')).pages).toBe(entries.length);
  expect(await akin.send('portableTaste', {})).toBeNull();

  screen = await openBackup(akin);
  await screen.page.getByRole('switch').click();
  await screen.connect();
  await screen.press('Restore: Whole library');
  await enterPhrase(phrase);
  await screen.dialog.getByText('Close to:').first().waitFor();
  await expectAccessible(screen.page, 'preview');
  await screen.press('Restore', screen.dialog);
  expect(await screen.ending()).toContain('restored');

  const home = await akin.openOwn('library.html#/for-you');
  const leading = (await linksIn(home, 'For you')).slice(0, 3);
  expect(new Set(leading.map(({ url }) => likedTopicOf(url)))).toEqual(new Set([0, 1]));
  await home.close();
});

test('there it is updated, verified and shared', async () => {
  expect(await screen.run('Verify: Whole library')).toContain('have changed');
  await like(RUST[0]);
  await expect.poll(() => screen.page.locator('main').innerText()).toMatch(/has moved \d+%/);
  expect(await screen.run('Update: Whole library', APPROVE)).toContain('is backed up');
  await screen.page.getByText('revision 3').waitFor();
  expect(await screen.run('Verify: Whole library')).toContain('are the ones that were backed up');
  expect(await screen.run('Share: Whole library', APPROVE)).toContain('Give this code');
  shareCode = await screen.page.getByLabel('Share code').inputValue();
});

test('an export’s root is the one on chain, until the library moves on', async () => {
  const view = await akin.openOwn('library.html#/export');
  async function exportAndCheck(): Promise<void> {
    const downloaded = view.waitForEvent('download');
    await button(view, 'Export library').click();
    await view.locator('input[type=file]').setInputFiles(await (await downloaded).path());
  }
  await exportAndCheck();
  await view.getByText('This is also the root on chain').waitFor();
  await akin.read(RUST[1].url);
  await exportAndCheck();
  await view.getByText('This is not the root on chain').waitFor();
  await expectAccessible(view, 'export');
  await view.close();
});

test('a share code brings recommendations in that taste, until it is removed', async () => {
  await screen.press('Undo: Whole library');
  await screen.page.getByLabel('Friend’s name').fill('Robin');
  await screen.page.getByLabel('Their code').fill(shareCode);
  await screen.press('Add');
  await expect.poll(async () => JSON.stringify(await forYou())).toContain('Robin');
  await expectAccessible(screen.page, 'backup');
  await screen.press('Remove: Robin');
  await expect.poll(async () => JSON.stringify(await forYou())).not.toContain('Robin');
});

test('deleting returns the rent and says that history stays', async () => {
  expect(await screen.run('Delete: Whole library', APPROVE)).toMatch(
    /0\.00\d+ SOL is back.*history/,
  );
  await screen.page.getByText('Not backed up', { exact: true }).waitFor();
  const origins = new Set(akin.requests.map((url) => new URL(url).origin));
  expect(origins).toEqual(new Set([rpc.url, signingPage.url]));
  expect([akin.errors, overheard]).toEqual([[], []]);
});
