import { BackupError } from '../errors';
import { NETWORKS } from '../networks';
import type { Parts } from '../parts';

/** Remembers the wallet's address, so that later visits list its backups without a prompt. */
export async function connect({ chain, wallet, guide, send }: Parts): Promise<string> {
  guide.show('connect');
  const { address, chains } = await wallet.connect();
  const { network } = chain.settings;
  const { walletChain } = NETWORKS[network];
  if (walletChain && !chains.includes(walletChain)) {
    throw new BackupError('WALLET_WRONG_NETWORK', network);
  }
  await send('setBackupOwner', { owner: address });
  return address;
}
