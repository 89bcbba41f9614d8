import { BackupError } from '../errors';
import type { Parts } from '../parts';
import type { Receipt } from '../sender';
import { COLLECTION_SLOTS, newBackupSlot } from '../slots';
import { factsOf, slotsOf, tasteOf } from './reading';
import { writeBackup } from './write';

/** Creates or updates the backup of a collection or, with an empty scope, of the library. */
export async function backUp(parts: Parts, owner: string, scope: string): Promise<Receipt> {
  const { keyring, guide, send } = parts;
  guide.show('read');
  const taste = await tasteOf(parts, scope);
  if (!taste) throw new BackupError('NO_TASTE');
  const { views, collections } = await slotsOf(parts, owner, scope ? COLLECTION_SLOTS : [0]);
  const current = views.find((view) => view.scope === scope);
  const slot = current?.account.slot ?? newBackupSlot(scope, views, collections);

  // Opening the old backup first keeps a mistyped passphrase from locking the new one.
  const opened = current && (await keyring.unlock(current.account));
  if (opened && !current.seen) await guide.confirmOverwrite(factsOf(current, opened.payload));
  const lock = opened?.lock ?? (await keyring.newLock(owner));

  const copy = scope ? null : await send('pinCopy');
  const { root, salt } = copy ?? (await send('saltedRoot', { scope }));
  const name = collections.find(({ id }) => id === scope)?.name ?? '';
  let replaced: string | undefined;
  try {
    const receipt = await writeBackup(parts, {
      ...{ owner, slot, scope, lock },
      merkleRoot: root,
      payload: { taste, name, salt, copyAddress: copy?.address },
      writtenAt: Date.now(),
      replaced: current?.account,
    });
    replaced = opened?.payload.copyAddress;
    return receipt;
  } finally {
    if (!scope) await send('unpinCopies', { replaced });
  }
}
