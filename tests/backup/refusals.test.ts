import { randomBytes } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { BackupError } from '@/backup/errors';
import { backUp } from '@/backup/flows/back-up';
import { connect } from '@/backup/flows/connect';
import { restore } from '@/backup/flows/restore';
import { addFriend } from '@/backup/flows/share';
import { NETWORKS } from '@/backup/networks';
import { toShareCode } from '@/backup/share-code';
import { checkSigningPage } from '@/backup/wallet/signing-page-check';
import { fundedWallet } from '../../scripts/chain/funded-wallet';
import { KeypairWallet } from '../../scripts/chain/keypair-wallet';
import { listen } from '../../scripts/chain/listen';
import { aTaste } from '../support/tastes';
import { aComputer, openChain, rpc } from './computer';

const fails = (work: Promise<unknown>, code: string) =>
  expect(work).rejects.toMatchObject({ code });

async function backUpFails(home: Awaited<ReturnType<typeof aComputer>>, code: string) {
  await fails(backUp(home, home.owner, ''), code);
  expect(rpc.sends()).toEqual([]);
  expect(await home.ledger()).toEqual({ notes: {} });
}

test('a rejection sends nothing', async () => {
  const home = await aComputer();
  vi.spyOn(home.wallet, 'signTransaction').mockRejectedValue(new BackupError('REJECTED'));
  await backUpFails(home, 'REJECTED');
});

test('too little SOL is found before the transaction reaches the wallet', async () => {
  for (const wallet of [new KeypairWallet(), await fundedWallet(rpc.directUrl, 2e6)]) {
    const sign = vi.spyOn(wallet, 'signTransaction');
    await backUpFails(await aComputer(wallet), 'TOO_LITTLE_SOL');
    expect(sign).not.toHaveBeenCalled();
  }
});

test('a key is never taken from a signature that changes, or that is none', async () => {
  const home = await aComputer();
  const sign = vi.spyOn(home.wallet, 'signMessage').mockImplementation(async () => randomBytes(64));
  await backUpFails(home, 'UNSTEADY_SIGNATURE');
  sign.mockResolvedValue(new Uint8Array(64));
  await backUpFails(home, 'CANNOT_SIGN_MESSAGE');
});

test('there is nothing to back up without a taste', async () => {
  await backUpFails(Object.assign(await aComputer(), { taste: null }), 'NO_TASTE');
});

test('another model’s taste is not restored', async () => {
  const home = await aComputer();
  home.taste = { ...aTaste(1), model: 'other/model' };
  await backUp(home, home.owner, '');
  await fails(restore(home, await home.view()), 'OTHER_MODEL');
  expect(await home.restored()).toBeUndefined();
});

test('the RPC, the wallet and a share code must all be on the chosen network', async () => {
  await fails(openChain({ network: 'mainnet' }), 'WRONG_NETWORK');

  const home = await aComputer();
  const code = toShareCode({ network: 'devnet', address: home.owner, secret: randomBytes(32) });
  await fails(addFriend(home, code, 'Al'), 'SHARE_ON_OTHER_NETWORK');

  const result = NETWORKS.devnet.genesisHash;
  rpc.fault = ({ method }) => (method === 'getGenesisHash' ? { result } : undefined);
  await fails(
    connect({ ...home, chain: await openChain({ network: 'devnet' }) }),
    'WALLET_WRONG_NETWORK',
  );
  expect((await home.send('backupStatus')).owner).toBeNull();
});

test('a program id with no program behind it is named', async () => {
  for (const { address } of [new KeypairWallet(), await fundedWallet(rpc.directUrl)]) {
    await expect(openChain({ programId: address })).rejects.toMatchObject({
      code: 'NOT_DEPLOYED',
      values: [new URL(rpc.url).host, address],
    });
  }
});

test('a server that is the wrong one is told from one that is down', async () => {
  const server = await listen(0, (_, response) => response.end('<h1>Parked domain</h1>'));
  await fails(openChain({ rpcUrl: server.url }), 'RPC_FAILED');
  await fails(checkSigningPage(server.url), 'SIGNING_PAGE_UNPUBLISHED');
  await server.close();
  await fails(openChain({ rpcUrl: server.url }), 'RPC_UNREACHABLE');
  await fails(checkSigningPage(server.url), 'SIGNING_PAGE_UNREACHABLE');
});

test.each([
  [{ rpcUrl: 'http://rpc.example' }, 'BAD_RPC_URL'],
  [{ rpcUrl: 'rpc.example' }, 'BAD_RPC_URL'],
  [{ programId: 'not an address' }, 'BAD_PROGRAM_ID'],
  [{ priorityFeeCap: -1 }, 'BAD_FEE_CAP'],
  [{ priorityFeeCap: NaN }, 'BAD_FEE_CAP'],
])('the setting %o is refused', async (change, code) => {
  const home = await aComputer(new KeypairWallet());
  await fails(home.send('changeChainSettings', change), code);
  expect(await home.library.state.get('backupSettings')).toBeUndefined();
});
