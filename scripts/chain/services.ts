import { DEFAULT_CHAIN_SETTINGS } from '@/backup/networks';
import type { Parts } from '@/backup/parts';
import { fundedWallet } from './funded-wallet';
import type { KeypairWallet } from './keypair-wallet';
import { startLocalChain } from './local-chain';
import { serveSigningPage } from './serve-signing-page';

export interface BackupServices {
  signingPageUrl: string;
  local?: { rpcUrl: string; wallet: KeypairWallet };
  close(): Promise<void>;
}

/** The signing page and, if asked for, a local chain with a funded test wallet in that page. */
export async function startBackupServices(withChain: boolean): Promise<BackupServices> {
  const chain = withChain ? await startLocalChain() : undefined;
  try {
    const local = chain && { rpcUrl: chain.url, wallet: await fundedWallet(chain.url) };
    const page = await serveSigningPage(local && (() => ({ seed: [...local.wallet.seed] })));
    const close = async (): Promise<void> =>
      void (await Promise.all([page.close(), chain?.close()]));
    return { signingPageUrl: page.url, local, close };
  } catch (error) {
    await chain?.close();
    throw error;
  }
}

/** The address is set before the switch, so that no request goes to a public cluster. */
export async function pointAtChain(send: Parts['send'], rpcUrl: string): Promise<void> {
  const { programId } = DEFAULT_CHAIN_SETTINGS;
  await send('changeChainSettings', { network: 'custom', rpcUrl, programId });
  await send('setBackupOwner', { owner: null });
  const { requests } = await send('settings');
  await send('changeSettings', { requests: { ...requests, backup: true } });
}
