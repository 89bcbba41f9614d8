import { afterAll, beforeAll, expect, test } from 'vitest';
import { newRecoveryPhrase } from '@/keys/recovery-phrase';
import { fundedWallet } from '../../scripts/chain/funded-wallet';
import { startLocalChain } from '../../scripts/chain/local-chain';
import { serveSigningPage } from '../../scripts/chain/serve-signing-page';
import { pointAtChain } from '../../scripts/chain/services';
import { SOURDOUGH } from '../../scripts/samples/kitchen';
import { RUST } from '../../scripts/samples/science';
import { openBackup, setSigningOrigin } from '../support/backup-screen';
import { extensionUrl, launchAkin, type Akin } from '../support/browser';
import { openData } from '../support/data-screen';
import { startKubo } from '../support/kubo';
import { axeFaults } from '../support/views';

const secret = { kind: 'phrase', text: newRecoveryPhrase() } as const;
const APPROVE = 'Continue to wallet';

let kubo, chain, signingPage;
let home: Akin, other: Akin;
let backup;

const ownIds = async (akin: Akin) =>
  (await akin.send('matchingIds', { filter: { own: true } })).sort();
const pins = (): string[] =>
  kubo.ipfs('pin', 'ls', '--type=recursive', '-q').split('\n').filter(Boolean);

async function aComputer(): Promise<Akin> {
  const akin = await launchAkin({ build: (folder) => setSigningOrigin(folder, signingPage.url) });
  await akin.turnOn();
  await pointAtChain(akin.send, chain.url);
  return akin;
}

beforeAll(async () => {
  [kubo, chain] = await Promise.all([startKubo(extensionUrl('').slice(0, -1)), startLocalChain()]);
  const seed = [...(await fundedWallet(chain.url)).seed];
  signingPage = await serveSigningPage(() => ({ seed }), 0);
  home = await aComputer();
});
afterAll(() => Promise.all([home, other, kubo, chain, signingPage].map((one) => one?.close())));

test('a node that does not admit Akin says how to change that', async () => {
  const stranger = await startKubo('http://other.example');
  const inspected = home.send('inspectStore', { store: stranger.store }).finally(stranger.close);
  await expect(inspected).rejects.toMatchObject({ code: 'NODE_REFUSES' });
});

// One journey: each test goes on where the last one stopped.
test('a signed backup pins the copy, and one that is cancelled does not', async () => {
  await home.read(...[...SOURDOUGH.slice(0, 3), RUST[0]].map(({ url }) => url));
  await home.send('setVerdict', { ids: await ownIds(home), verdict: 'like' });
  await home.send('startSync', { store: kubo.store, secret });
  const before = pins();
  backup = await openBackup(home);
  await backup.page.getByText('with any page that you have forgotten since').waitFor();
  await backup.connect();
  for (const last of ['Cancel', APPROVE]) {
    await backup.press('Back up: Whole library');
    await backup.dialog.getByRole('radio', { name: 'With my wallet’s signature' }).click();
    await backup.press('Continue');
    await backup.dialog.getByRole('button', { name: APPROVE }).waitFor();
    expect(pins()).toHaveLength(before.length + 1);
    await backup.press(last, backup.dialog);
    if (last === 'Cancel') await expect.poll(pins).toEqual(before);
  }
  expect(await backup.ending()).toContain('backed up');
  expect(pins()).toHaveLength(before.length + 1);
});

test('with wallet and phrase, a new computer gets it back from a node that has nothing else', async () => {
  const ids = await ownIds(home);
  kubo.ipfs('files', 'rm', '-r', '/akin');
  kubo.ipfs('repo', 'gc');
  other = await aComputer();
  const screen = await openBackup(other);
  await screen.connect();
  await screen.run('Restore: Whole library', 'Restore');
  await screen.page.getByRole('link', { name: 'Fetch the library' }).waitFor();

  const { page, enterStore, enterPhrase, isSafe } = await openData(other);
  await enterStore(kubo.store, 'Fetch the library');
  await enterPhrase(secret.text);
  await page.getByText('has every page of the Merkle root on chain').waitFor();
  await isSafe();
  expect(await axeFaults(page)).toEqual([]);
  expect(await ownIds(other)).toEqual(ids);
  await screen.page.bringToFront();
  expect(await screen.run('Verify: Whole library')).toContain('the ones that were backed up');
});

test('the two stay in step through the node, and the next backup lets the old copy go', async () => {
  const [forgotten] = await ownIds(other);
  await other.send('forgetPages', { ids: [forgotten] });
  for (const akin of [other, home]) expect((await akin.send('syncNow')).failure).toBeUndefined();
  expect(await ownIds(home)).toEqual(await ownIds(other));
  expect(await ownIds(home)).not.toContain(forgotten);

  const before = pins();
  await backup.page.bringToFront();
  await backup.run('Update: Whole library', APPROVE);
  expect(pins()).toHaveLength(before.length);
  expect(pins()).not.toEqual(before);
});
