import { base58, base64 } from '@scure/base';
import { address, lamports } from '@solana/kit';
import { PACKET_DATA_SIZE, VersionedMessage } from '@solana/web3.js';
import { FailedTransactionMetadata } from 'litesvm';
import type { Validator } from './validator';

export const INVALID_PARAMS = -32602;
const PREFLIGHT_FAILED = -32002;
const MAX_ACCOUNTS = 100;

export class RpcError extends Error {
  constructor(
    readonly code: number,
    message: string,
    readonly data?: unknown,
  ) {
    super(message);
  }
}

interface Config {
  encoding?: string;
  dataSlice?: { offset: number; length: number };
  sigVerify?: boolean;
  replaceRecentBlockhash?: boolean;
  skipPreflight?: boolean;
}

function transactionBytes(text: string, { encoding }: Config): Uint8Array {
  const bytes = (encoding === 'base64' ? base64 : base58).decode(text);
  if (bytes.length <= PACKET_DATA_SIZE) return bytes;
  throw new RpcError(INVALID_PARAMS, `transaction too large: ${bytes.length} bytes`);
}

/** The part of Solana's JSON-RPC reference that Akin uses. Accounts come as base64 only. */
export function rpcMethods(validator: Validator): Record<string, (...params: never[]) => unknown> {
  const { svm } = validator;
  const inContext = (value: unknown): object => ({ context: { slot: validator.height }, value });

  function account(key: string, { dataSlice }: Config): object | null {
    const found = svm.getAccount(address(key));
    if (!found.exists || !found.lamports) return null;
    const { offset, length } = dataSlice ?? { offset: 0, length: found.data.length };
    return {
      data: [base64.encode(Uint8Array.from(found.data.slice(offset, offset + length))), 'base64'],
      executable: found.executable,
      lamports: Number(found.lamports),
      owner: found.programAddress,
      rentEpoch: 0,
      space: found.data.length,
    };
  }

  function status(signature: string): object | null {
    const outcome = validator.outcomes.get(signature);
    return outcome ? { ...outcome, confirmations: null, confirmationStatus: 'finalized' } : null;
  }

  return {
    getGenesisHash: () => validator.genesisHash,
    getBlockHeight: () => validator.height,
    getLatestBlockhash: () => inContext(validator.latestBlockhash()),
    getBalance: (key: string) => inContext(Number(svm.getBalance(address(key)) ?? 0)),
    getAccountInfo: (key: string, config: Config = {}) => inContext(account(key, config)),
    getMultipleAccounts(keys: string[], config: Config = {}) {
      if (keys.length > MAX_ACCOUNTS)
        throw new RpcError(INVALID_PARAMS, 'Too many inputs provided');
      return inContext(keys.map((key) => account(key, config)));
    },
    getMinimumBalanceForRentExemption: (bytes: number) =>
      Number(svm.minimumBalanceForRentExemption(BigInt(bytes))),
    getFeeForMessage: (message: string) =>
      inContext(validator.feeFor(VersionedMessage.deserialize(base64.decode(message)))),
    // Nobody competes for this chain's blocks.
    getRecentPrioritizationFees: () => [{ slot: validator.height, prioritizationFee: 0 }],
    getSignatureStatuses: (signatures: string[]) => inContext(signatures.map(status)),
    simulateTransaction(text: string, config: Config = {}) {
      const options = { sigVerify: config.sigVerify, anyBlockhash: config.replaceRecentBlockhash };
      return inContext(validator.simulate(transactionBytes(text, config), options));
    },
    sendTransaction(text: string, config: Config = {}) {
      const bytes = transactionBytes(text, config);
      const trial = config.skipPreflight ? null : validator.simulate(bytes, { sigVerify: true });
      if (trial?.err) throw new RpcError(PREFLIGHT_FAILED, 'Transaction simulation failed', trial);
      return validator.receive(bytes);
    },
    requestAirdrop(key: string, amount: number) {
      const result = svm.airdrop(address(key), lamports(BigInt(amount)));
      if (!result || result instanceof FailedTransactionMetadata) throw new Error('airdrop failed');
      const signature = base58.encode(result.signature());
      validator.outcomes.set(signature, { slot: validator.height, err: null });
      return signature;
    },
  };
}
