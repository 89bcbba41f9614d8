import { Connection } from '@solana/web3.js';
import { pause } from '@/backup/chain/patient-fetch';
import { LAMPORTS_PER_SOL } from '@/backup/networks';
import { KeypairWallet } from './keypair-wallet';

const TRIES = 300;

/** A new key with an airdrop that has arrived. */
export async function fundedWallet(
  rpcUrl: string,
  lamports = LAMPORTS_PER_SOL,
): Promise<KeypairWallet> {
  const wallet = new KeypairWallet();
  const { publicKey } = wallet.keypair;
  const rpc = new Connection(rpcUrl, { commitment: 'confirmed', httpAgent: false });
  await rpc.requestAirdrop(publicKey, lamports);
  for (let tries = 0; tries < TRIES; tries++, await pause(100)) {
    if (await rpc.getBalance(publicKey)) return wallet;
  }
  throw new Error('The airdrop did not arrive.');
}
