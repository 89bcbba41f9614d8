// Runs in the signing page, and offers a local key through the Wallet Standard.
import { Keypair } from '@solana/web3.js';
import type { Wallet, WindowAppReadyEvent } from '@wallet-standard/base';
import { KeypairWallet } from './keypair-wallet';

export interface TestWalletSetup {
  seed: number[];
  /** Turns down every signature, as a user might. */
  rejects?: boolean;
}

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="teal"/></svg>';

const setup = JSON.parse(
  decodeURIComponent(document.currentScript!.dataset.setup!),
) as TestWalletSetup;
const signer = new KeypairWallet(Keypair.fromSeed(Uint8Array.from(setup.seed)));
const { address } = signer;
const account = {
  address,
  publicKey: signer.keypair.publicKey.toBytes(),
  chains: ['solana:localnet'],
  features: ['solana:signMessage', 'solana:signTransaction'],
} as const;
let connected = false;

function approved(): KeypairWallet {
  if (setup.rejects) throw Object.assign(new Error('User rejected the request.'), { code: 4001 });
  return signer;
}

const wallet: Wallet = {
  version: '1.0.0',
  name: 'Akin test wallet',
  icon: `data:image/svg+xml;base64,${btoa(ICON)}`,
  chains: account.chains,
  get accounts() {
    return connected ? [account] : [];
  },
  features: {
    'standard:connect': {
      version: '1.0.0',
      async connect() {
        connected = true;
        return { accounts: [account] };
      },
    },
    'standard:events': { version: '1.0.0', on: () => () => undefined },
    'solana:signMessage': {
      version: '1.0.0',
      signMessage: async ({ message }: { message: Uint8Array }) => [
        { signedMessage: message, signature: await approved().signMessage(address, message) },
      ],
    },
    'solana:signTransaction': {
      version: '1.0.0',
      supportedTransactionVersions: ['legacy', 0],
      signTransaction: async ({ transaction }: { transaction: Uint8Array }) => [
        { signedTransaction: await approved().signTransaction(address, transaction) },
      ],
    },
  },
};

addEventListener('wallet-standard:app-ready', (event) => {
  (event as WindowAppReadyEvent).detail.register(wallet);
});
