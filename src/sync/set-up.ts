import { bytesToHex, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { SyncSetup } from '@/library/records/sync';
import { SyncError } from './errors';
import { checkVersions, copiesAmong, ERASED, prefixText, type LockKind } from './format/names';
import { keyFor, Vault } from './format/vault';
import type { Bytes, Folder, Store } from './stores/store';

export interface Secret {
  kind: LockKind;
  text: string;
}

export type Keys = Pick<SyncSetup, 'prefix' | 'key'>;

/** How the copies in a folder are locked. Empty if it has none. */
export async function locksIn(folder: Folder): Promise<LockKind[]> {
  const copies = copiesAmong(await folder.list());
  checkVersions(copies);
  return [...new Set(copies.flatMap(({ lock }) => lock ?? []))];
}

/** The keys of the folder's copy. Only where it has none are they those of a new one. */
export async function unlock(
  folder: Folder,
  { kind, text }: Secret,
  mayBeNew: boolean,
): Promise<Keys> {
  const files = await folder.list();
  const copies = copiesAmong(files);
  checkVersions(copies);
  if (!copies.length) {
    if (!mayBeNew) throw new SyncError('NO_COPY');
    const prefix = prefixText(kind, bytesToHex(randomBytes(16)));
    return { prefix, key: await keyFor(prefix, text) };
  }
  for (const { text: prefix } of copies.filter(({ lock }) => lock === kind)) {
    const keys = { prefix, key: await keyFor(prefix, text) };
    const vault = await Vault.open(keys);
    for (const { name } of files) if (await vault.labelOf(name)) return keys;
  }
  throw new SyncError('WRONG_PHRASE');
}

/** Leaves a note first, or the other computers would take the folder for a lost one and fill it again. */
export async function eraseCopy(
  store: Store,
  { prefix, pins = [] }: SyncSetup,
  named: string[] = [],
): Promise<void> {
  const names = (await store.list())
    .map(({ name }) => name)
    .filter((name) => name.startsWith(prefix));
  const note = prefix + ERASED;
  if (!names.includes(note))
    await store.write(note, utf8ToBytes('This copy was erased.\n') as Bytes);
  for (const name of names) if (name !== note) await store.remove(name);
  for (const address of new Set([...pins, ...named])) await store.snapshots?.unpin(address);
}
