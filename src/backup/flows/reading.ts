import type { Collection } from '@/library/records/collection';
import { MODEL } from '@/library/model';
import type { PortableTaste } from '@/library/records/taste';
import { BackupError } from '../errors';
import type { BackupFacts } from '../guide';
import type { Parts } from '../parts';
import type { Payload } from '../payload';
import { type SlotView, viewSlots } from '../slots';

export interface Slots {
  views: SlotView[];
  collections: Collection[];
}

/** Every account that the owner has, tied to the local collections. Needs no wallet. */
export async function slotsOf(
  { chain, send }: Pick<Parts, 'chain' | 'send'>,
  owner: string,
): Promise<Slots> {
  const [accounts, ledger, collections] = await Promise.all([
    chain.accountsOf(owner),
    send('backupLedger', { chain: chain.id }),
    send('collections'),
  ]);
  return { views: viewSlots(accounts, ledger, collections), collections };
}

export function tasteOf(
  { send }: Pick<Parts, 'send'>,
  scope: string,
): Promise<PortableTaste | null> {
  return send('portableTaste', scope ? { collection: scope } : {});
}

export function factsOf({ account }: SlotView, { name }: Payload): BackupFacts {
  return { name, updatedAt: account.updatedAt * 1000, revision: account.revision };
}

/** The slot as it is now: the screen may have been open for a long time. */
export async function freshView({ chain, send }: Parts, view: SlotView): Promise<SlotView> {
  const account = await chain.account(view.account.address);
  if (!account) throw new BackupError('NO_BACKUP');
  const latest = (await send('backupLedger', { chain: chain.id })).notes[account.address];
  const seen = latest?.fingerprint === account.fingerprint;
  return { ...view, account, seen, note: seen ? latest : view.note };
}

/** Vectors of two models cannot be compared. */
export function checkModel({ model, preference }: PortableTaste): void {
  if (model !== MODEL.name || preference.vector.length !== MODEL.dimensions) {
    throw new BackupError('OTHER_MODEL', model);
  }
}
