import type { Library } from '@/library/library';
import type { SignedCopy } from '@/library/records/sync';
import { isNamedOnChain } from '@/sync/signed-copy';
import type { Sync } from '@/sync/sync';

export async function pinCopy({ state }: Library, sync?: Sync): Promise<SignedCopy | null> {
  return sync && isNamedOnChain(await state.get('syncSetup')) ? sync.pin() : null;
}

/** The addresses of the copies that this computer's Solana backups name. */
export async function namedCopies(state: Library['state']): Promise<string[]> {
  const ledgers = Object.values((await state.get('backupLedgers')) ?? {});
  const notes = ledgers.flatMap(({ notes, pending }) => [...Object.values(notes), pending?.note]);
  return notes.flatMap((note) => note?.copyAddress ?? []);
}

/** A pin that cannot be removed now is no reason to fail a backup: the next one tries again. */
export async function unpinCopies(
  { state }: Library,
  sync?: Sync,
  replaced?: string,
): Promise<void> {
  if (!sync || !(replaced || (await state.get('syncSetup'))?.pins?.length)) return;
  const named = await namedCopies(state);
  if (replaced) await sync.change(({ pins = [] }) => ({ pins: [...pins, replaced] }));
  await sync.unpin(named).catch(console.warn);
}
