import { sketchOf } from '../drift';
import { FORMAT_VERSION, seal } from '../envelope';
import { BackupError } from '../errors';
import type { Parts } from '../parts';
import { packPayload } from '../payload';
import { fingerprintOf } from '../program/account';
import type { Change } from '../program/instructions';
import { type Receipt, submit } from '../sender';
import { isShare, newBackupSlot } from '../slots';
import { factsOf, slotsOf, tasteOf } from './reading';

/** Creates or updates the backup of a collection or, with an empty scope, of the library. */
export async function backUp(parts: Parts, owner: string, scope: string): Promise<Receipt> {
  const { keyring, guide, send } = parts;
  guide.show('read');
  const taste = await tasteOf(parts, scope);
  if (!taste) throw new BackupError('NO_TASTE');
  const { views, collections } = await slotsOf(parts, owner);
  const current = views.find((view) => view.scope === scope && !isShare(view.account));
  const slot = current?.account.slot ?? newBackupSlot(scope, views, collections);

  // Opening the old backup first keeps a mistyped passphrase from locking the new one.
  const opened = current && (await keyring.unlock(current.account));
  if (opened && !current.seen) await guide.confirmOverwrite(factsOf(current, opened.payload));
  const lock = opened?.lock ?? (await keyring.newLock(owner));

  const { root, salt } = await send('saltedRoot', { scope });
  const name = collections.find(({ id }) => id === scope)?.name ?? '';
  const binding = { owner, slot, version: FORMAT_VERSION, merkleRoot: root };
  const sealed = await seal(packPayload({ taste, name, salt }), lock, binding);
  const change: Change = current
    ? { ...sealed, kind: 'update', replaces: current.account.revision }
    : { ...sealed, kind: 'create' };
  const sketch = sketchOf(taste.preference.vector);
  return submit(parts, change, {
    fingerprint: fingerprintOf(sealed.ciphertext),
    scope,
    salt,
    sketch,
  });
}
