import type { PendingSend, SlotNote } from '@/library/records/backup';
import { type Quote, quoteChange } from './chain/quote';
import { settle } from './chain/settle';
import { signChange } from './chain/transaction';
import { BackupError } from './errors';
import type { Parts } from './parts';
import type { Change } from './program/instructions';

export interface Receipt extends Quote {
  signature: string;
}

type Reach = Pick<Parts, 'chain' | 'send'>;

async function finish({ chain, send }: Reach, pending: PendingSend): Promise<'landed' | 'expired'> {
  const outcome = await settle(chain, pending);
  const { signature } = pending;
  await send('endSend', { chain: chain.id, signature, landed: outcome === 'landed' });
  if (outcome instanceof BackupError) throw outcome;
  return outcome;
}

/** Finds out what became of a transaction that an earlier tab left in flight, if there is one. */
export async function resume(
  parts: Reach,
  onFound: () => void,
): Promise<'landed' | 'expired' | undefined> {
  const { pending } = await parts.send('backupLedger', { chain: parts.chain.id });
  if (!pending) return undefined;
  onFound();
  return finish(parts, pending);
}

/**
 * Invariant: at most one signed transaction per chain has an open outcome, and it is stored before
 * its first byte is sent. A second is signed only once the first can no longer land.
 */
export async function submit(
  parts: Parts,
  change: Change,
  note: SlotNote | null,
): Promise<Receipt> {
  const { chain, wallet, guide, send } = parts;
  const address = chain.addressOf(change.owner, change.slot);
  for (let again = false; ; again = true) {
    if ((await send('backupLedger', { chain: chain.id })).pending) {
      throw new BackupError('SEND_IN_FLIGHT');
    }
    guide.show('simulate');
    const quote = await quoteChange(chain, change);
    await guide.approve(quote, again);
    guide.show('sign');
    const pending = { ...(await signChange(chain, wallet, change, quote)), address, note };
    if (!(await send('beginSend', { chain: chain.id, pending }))) {
      throw new BackupError('SEND_IN_FLIGHT');
    }
    guide.show('confirm');
    if ((await finish(parts, pending)) === 'landed') {
      return { ...quote, signature: pending.signature };
    }
  }
}
