import type { Library } from '@/library/library';
import type { SignedCopy } from '@/library/records/sync';
import { isNamedOnChain } from '@/sync/signed-copy';
import type { Sync } from '@/sync/sync';

export async function pinCopy({ state }: Library, sync?: Sync): Promise<SignedCopy | null> {
  return sync && isNamedOnChain(await state.get('syncSetup')) ? sync.pin() : null;
}

/** A pin that cannot be removed now is no reason to fail a backup: the next one tries again. */
export async function unpinCopies(
  { state }: Library,
  sync?: Sync,
  replaced?: string,
): Promise<void> {
  if (!sync || !(replaced || (await state.get('syncSetup'))?.pins?.length)) return;
  const ledgers = Object.values((await state.get('backupLedgers')) ?? {});
  const notes = ledgers.flatMap(({ notes, pending }) => [...Object.values(notes), pending?.note]);
  const named = notes.flatMap((note) => note?.copyAddress ?? []);
  if (replaced) await sync.change(({ pins = [] }) => ({ pins: [...pins, replaced] }));
  await sync.unpin(named).catch(console.warn);
}
