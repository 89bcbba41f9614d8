import { base64 } from '@scure/base';
import type { PendingSend } from '@/library/records/backup';
import { BackupError, hasCode } from '../errors';
import type { Chain } from './chain';
import { pause } from './patient-fetch';
import { toBackupError } from './transaction';

const ROUND_MS = 1000;
const FAILED_ROUNDS_ALLOWED = 4;
const RPC_TROUBLE = ['RPC_UNREACHABLE', 'RPC_FAILED', 'RATE_LIMITED'] as const;

type Outcome = 'landed' | 'expired' | BackupError;

async function lookUp(chain: Chain, pending: PendingSend): Promise<Outcome | undefined> {
  // The height comes first: a transaction that is absent after its last block can never land.
  const height = await chain.ask((rpc) => rpc.getBlockHeight());
  const over = height > pending.lastValidBlockHeight;
  const { value } = await chain.ask((rpc) =>
    rpc.getSignatureStatuses([pending.signature], { searchTransactionHistory: over }),
  );
  const [status] = value;
  if (status?.confirmationStatus === 'processed') return undefined;
  if (status) return status.err ? toBackupError(status.err) : 'landed';
  if (!over) return undefined;
  // Many RPCs keep little history, but the account itself shows what happened.
  const account = await chain.account(pending.address);
  return account?.fingerprint === pending.note?.fingerprint ? 'landed' : 'expired';
}

async function broadcast(chain: Chain, { transaction }: PendingSend): Promise<void> {
  const options = { skipPreflight: true, maxRetries: 0 };
  try {
    await chain.ask((rpc) => rpc.sendRawTransaction(base64.decode(transaction), options));
  } catch (error) {
    // A refusal says nothing about an earlier copy. Only the look-up decides.
    if (!hasCode(error, ...RPC_TROUBLE)) throw error;
  }
}

/** Sends the same bytes until they are confirmed or can no longer land. */
export async function settle(chain: Chain, pending: PendingSend): Promise<Outcome> {
  for (let failures = 0; failures <= FAILED_ROUNDS_ALLOWED; await pause(ROUND_MS)) {
    try {
      await broadcast(chain, pending);
      const outcome = await lookUp(chain, pending);
      if (outcome) return outcome;
      failures = 0;
    } catch (error) {
      if (!hasCode(error, ...RPC_TROUBLE)) throw error;
      failures++;
    }
  }
  throw new BackupError('OUTCOME_UNKNOWN');
}
