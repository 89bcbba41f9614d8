import { base64 } from '@scure/base';
import type { WalletError } from '@solana/wallet-adapter-base';
import { StandardWalletAdapter } from '@solana/wallet-standard-wallet-adapter-base';
import { VersionedTransaction } from '@solana/web3.js';
import { BackupError } from '@/backup/errors';
import type { Answer, Ask } from '@/backup/wallet/signing-protocol';
import type { WalletAccount } from '@/backup/wallet/wallet';
import { chooseWallet } from './choose-wallet';
import { show } from './view';

/** The code that wallets give when their user says no. */
const USER_REJECTED = 4001;

let adapter: StandardWalletAdapter | undefined;

async function perform(ask: Ask): Promise<WalletAccount | string> {
  adapter ??= new StandardWalletAdapter({ wallet: await chooseWallet(ask.type !== 'connect') });
  show('signingConnect');
  await adapter.connect();
  const address = adapter.publicKey!.toBase58();
  if (ask.type === 'connect') return { address, chains: [...adapter.wallet.accounts[0]!.chains] };
  if (address !== ask.owner) throw new BackupError('ACCOUNT_SWITCHED', address, ask.owner);

  const bytes = base64.decode(ask.bytes);
  if (ask.type === 'signMessage') {
    if (!adapter.signMessage) throw new BackupError('CANNOT_SIGN_MESSAGE');
    show('signingMessage');
    return base64.encode(Uint8Array.from(await adapter.signMessage(bytes)));
  }
  if (!adapter.signTransaction) throw new BackupError('CANNOT_SIGN_TRANSACTION');
  show('signingTransaction');
  const signed = await adapter.signTransaction(VersionedTransaction.deserialize(bytes));
  return base64.encode(signed.serialize());
}

function explain(error: unknown, ask: Ask): BackupError {
  if (error instanceof BackupError) return error;
  const { message, name, error: cause } = error as WalletError;
  if (cause?.code === USER_REJECTED || /reject|denied|declin|cancel/i.test(message)) {
    return new BackupError('REJECTED');
  }
  if (ask.type === 'signMessage' && /support|ledger|hardware/i.test(message)) {
    return new BackupError('CANNOT_SIGN_MESSAGE');
  }
  return new BackupError('WALLET_FAILED', message || name);
}

export async function answer(ask: Ask): Promise<Answer> {
  try {
    return { value: await perform(ask) };
  } catch (error) {
    const { code, values } = explain(error, ask);
    return { code, values };
  } finally {
    show('signingWaiting');
  }
}
