import { concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { Keypair, VersionedTransaction } from '@solana/web3.js';
import type { Wallet, WalletAccount } from '@/backup/wallet/wallet';

const PKCS8_PREFIX = hexToBytes('302e020100300506032b657004220420');

/** A wallet for local chains, which signs whatever it is given. */
export class KeypairWallet implements Wallet {
  readonly address: string;

  constructor(readonly keypair = Keypair.generate()) {
    this.address = keypair.publicKey.toBase58();
  }

  get seed(): Uint8Array {
    return this.keypair.secretKey.slice(0, 32);
  }

  async connect(): Promise<WalletAccount> {
    return { address: this.address, chains: ['solana:localnet'] };
  }

  async signMessage(_owner: string, message: Uint8Array): Promise<Uint8Array> {
    const pkcs8 = Uint8Array.from(concatBytes(PKCS8_PREFIX, this.seed));
    const key = await crypto.subtle.importKey('pkcs8', pkcs8, 'Ed25519', false, ['sign']);
    return new Uint8Array(await crypto.subtle.sign('Ed25519', key, Uint8Array.from(message)));
  }

  async signTransaction(_owner: string, bytes: Uint8Array): Promise<Uint8Array> {
    const transaction = VersionedTransaction.deserialize(bytes);
    transaction.sign([this.keypair]);
    return transaction.serialize();
  }
}
