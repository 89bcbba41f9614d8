// The copy as it is at the moment of a Solana backup.
import { hashText, merkleLeaf, merkleRoot } from '@/library/merkle';
import type { SignedCopy, SyncSetup } from '@/library/records/sync';
import { hasCode, SyncError } from './errors';
import { recordOf } from './merge/page-entry';
import { CopyFolder } from './round/copy-folder';
import { receive } from './round/receive';
import type { Round } from './round/round';
import { writeFile } from './round/send';
import type { Folder, Store } from './stores/store';

export const isNamedOnChain = (setup?: SyncSetup | null): boolean =>
  setup?.store.kind === 'ipfs' && !setup.isUnnamed;

/**
 * Pins the copy with a list of the library's Merkle leaves, since the copy may also hold pages that
 * have grown old here. Undefined if the library has changed since the last exchange.
 */
export async function pinCopy(round: Round): Promise<SignedCopy | undefined> {
  const { library, store } = round;
  const leaves = (await library.entries.select({ own: true })).flatMap(({ leaf }) => leaf ?? []);
  if (await library.sync.countPending()) return undefined;
  const { name } = await writeFile(round, { kind: 'leaves', newest: 0 }, leaves);
  const address = await store.snapshots!.pin();
  await store.remove(name);
  const salt = await library.state.merkleSalt();
  return { address, salt, root: merkleRoot(leaves, salt) };
}

export function signedFolder({ snapshots }: Store, { address }: SignedCopy): Folder {
  if (snapshots && /^ipfs:\/\/\w+$/.test(address)) return snapshots.open(address);
  throw new SyncError('NO_COPY');
}

async function signedLeaves(
  folder: CopyFolder,
  { root, salt }: SignedCopy,
): Promise<string[] | undefined> {
  for (const { name, kind } of folder.files.values()) {
    if (kind !== 'leaves') continue;
    const leaves = await folder.open(name).catch((error: unknown) => {
      if (!hasCode(error, 'FILE_DAMAGED')) throw error;
    });
    if (Array.isArray(leaves) && merkleRoot(leaves, salt) === root) return leaves;
  }
}

/** Takes in the signed copy, and tells whether it has every page of the root on chain. */
export async function restoreSigned(live: Round, signed: SignedCopy): Promise<boolean> {
  const folder = new CopyFolder(signedFolder(live.store, signed), live.folder.vault);
  // What was forgotten since must not show even while the rest comes.
  await receive(live, ['first']);
  await receive({ ...live, folder });
  const leaves = await signedLeaves(folder, signed);
  if (!leaves) return false;
  // By the files and not by the library, which may have pages and changes of its own.
  const lacking = new Set(leaves);
  const files = [...folder.files.values()].filter(({ kind }) => kind !== 'leaves');
  for (const [done, { name }] of files.entries()) {
    await live.step({ phase: 'checking', done, total: files.length });
    for (const entry of (await folder.read(name))?.entries ?? []) {
      const record = entry.page && recordOf(entry);
      if (record) lacking.delete(merkleLeaf(record.page, hashText(record.text))!);
    }
  }
  return !lacking.size;
}
