import { base58, base64 } from '@scure/base';
import {
  ComputeBudgetProgram,
  PublicKey,
  TransactionMessage,
  VersionedTransaction,
} from '@solana/web3.js';
import type { PendingSend } from '@/library/records/backup';
import { sameBytes } from '../bytes';
import { BackupError } from '../errors';
import { type Change, programErrorName, toInstruction } from '../program/instructions';
import { isSignedBy, type Wallet } from '../wallet/wallet';
import type { Chain } from './chain';

export interface Budget {
  computeLimit: number;
  /** In millionths of a lamport for each compute unit. */
  unitPrice: number;
}

export function buildTransaction(
  programId: string,
  change: Change,
  { computeLimit, unitPrice }: Budget,
  recentBlockhash: string,
): VersionedTransaction {
  const instructions = [
    ComputeBudgetProgram.setComputeUnitLimit({ units: computeLimit }),
    ComputeBudgetProgram.setComputeUnitPrice({ microLamports: unitPrice }),
    toInstruction(programId, change),
  ];
  const payerKey = new PublicKey(change.owner);
  const message = new TransactionMessage({ payerKey, recentBlockhash, instructions });
  return new VersionedTransaction(message.compileToLegacyMessage());
}

export function toBackupError(error: unknown): BackupError {
  const name = programErrorName(error);
  if (name === 'StaleRevision') return new BackupError('STALE_REVISION');
  if (name === 'OlderFormat') return new BackupError('NEWER_BACKUP');
  return new BackupError('TRANSACTION_FAILED', name ?? JSON.stringify(error));
}

/** A wallet may add instructions, but ours must be there as it was, signed by the owner. */
async function isFaithful(signed: VersionedTransaction, programId: string, change: Change) {
  const { message, signatures } = signed;
  const wanted = toInstruction(programId, change);
  const isWanted = message.compiledInstructions.map(
    ({ programIdIndex, accountKeyIndexes, data }) =>
      message.staticAccountKeys[programIdIndex]?.equals(wanted.programId) &&
      wanted.keys.every((key, i) =>
        message.staticAccountKeys[accountKeyIndexes[i]!]?.equals(key.pubkey),
      ) &&
      sameBytes(data, wanted.data),
  );
  return isWanted.includes(true) && isSignedBy(change.owner, message.serialize(), signatures[0]!);
}

export async function signChange(
  chain: Chain,
  wallet: Wallet,
  change: Change,
  budget: Budget,
): Promise<Omit<PendingSend, 'address' | 'note'>> {
  const { programId } = chain.settings;
  const latest = async () => (await chain.ask((rpc) => rpc.getLatestBlockhashAndContext())).value;
  const lifetime = await latest();
  const unsigned = buildTransaction(programId, change, budget, lifetime.blockhash);
  const bytes = await wallet.signTransaction(change.owner, unsigned.serialize());
  const signed = VersionedTransaction.deserialize(bytes);
  if (!(await isFaithful(signed, programId, change))) throw new BackupError('TRANSACTION_CHANGED');
  // A blockhash that the wallet put in lasts no longer than the newest one does.
  const kept = signed.message.recentBlockhash === lifetime.blockhash;
  return {
    signature: base58.encode(signed.signatures[0]!),
    transaction: base64.encode(bytes),
    lastValidBlockHeight: (kept ? lifetime : await latest()).lastValidBlockHeight,
  };
}
