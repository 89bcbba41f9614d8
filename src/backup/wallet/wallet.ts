import { base58 } from '@scure/base';

export interface WalletAccount {
  address: string;
  /** As the Wallet Standard names them. */
  chains: string[];
}

/** Each signing request names the owner, and fails if the wallet is on another account by now. */
export interface Wallet {
  connect(): Promise<WalletAccount>;
  signMessage(owner: string, message: Uint8Array): Promise<Uint8Array>;
  signTransaction(owner: string, transaction: Uint8Array): Promise<Uint8Array>;
}

export async function isSignedBy(
  address: string,
  message: Uint8Array,
  signature: Uint8Array,
): Promise<boolean> {
  const publicKey = Uint8Array.from(base58.decode(address));
  const key = await crypto.subtle.importKey('raw', publicKey, 'Ed25519', false, ['verify']);
  return crypto.subtle.verify('Ed25519', key, Uint8Array.from(signature), Uint8Array.from(message));
}
