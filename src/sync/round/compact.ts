import type { SyncFile } from '@/library/records/sync';
import { SyncError } from '../errors';
import { PART } from '../stores/store';
import type { Round } from './round';
import { send } from './send';

/** Files up to each fill are joined once there are this many, so a page is rewritten twice at most. */
const TIERS = [0, 0.08, 0.5];
const FILES_PER_JOIN = 16;
const MAX_OUTDATED_SHARE = 0.5;

function smallFiles(files: SyncFile[]): SyncFile[] {
  const groups = [true, false].flatMap((isFirst) =>
    TIERS.slice(1).map((most, i) =>
      files.filter(
        (file) => file.isFirst === isFirst && file.fill > TIERS[i]! && file.fill <= most,
      ),
    ),
  );
  return groups.filter((group) => group.length >= FILES_PER_JOIN).flat();
}

async function filesToReplace({ library: { sync } }: Round): Promise<SyncFile[]> {
  const [files, stale, urgent] = [
    await sync.files(),
    await sync.outdated('stale'),
    await sync.outdated('urgent'),
  ];
  const isSpent = ({ name, entries, isDamaged }: SyncFile): boolean =>
    !!isDamaged || urgent.has(name) || (stale.get(name) ?? 0) > MAX_OUTDATED_SHARE * entries;
  return [...files.filter(isSpent), ...smallFiles(files.filter((file) => !isSpent(file)))];
}

/** Throws unless the store has the file as it was written. */
async function verify({ library, folder }: Round, file: SyncFile): Promise<void> {
  const isListed = folder.files.get(file.name)?.size === file.size;
  if (isListed && (file.isVerified || (await folder.read(file.name)))) {
    if (!file.isVerified) await library.sync.putFile(Object.assign(file, { isVerified: true }));
    return;
  }
  await library.sync.vacate(file.name);
  await library.sync.putFile({ ...file, isDamaged: true });
  throw new SyncError('UPLOAD_LOST');
}

/**
 * Replaces the files that hold forgotten pages, that are mostly outdated, or that are many and
 * small, whoever wrote them. One is removed only once each of its entries is safe in a later file.
 */
export async function compact(round: Round): Promise<void> {
  const { library, folder, store } = round;
  const spent = await filesToReplace(round);
  if (!spent.length) return;
  for (const { name } of spent) await library.sync.vacate(name);
  await send(round);
  await folder.look();
  const files = new Map((await library.sync.files()).map((file) => [file.name, file]));
  for (const { name } of spent) {
    await round.step();
    const successors = await library.sync.successorsOf(name);
    // Another computer has compacted a successor meanwhile, and the next round sees what follows it.
    if (!successors || [...successors].some((one) => !folder.files.has(one))) continue;
    for (const successor of successors) await verify(round, files.get(successor)!);
    await store.remove(name);
    folder.files.delete(name);
    await library.sync.vacate(name, { isGone: true });
  }
}

/**
 * Removes what uploads that were cut short have left. An upload in progress looks the same, so a
 * file goes only if the round before saw it too. Returns those that are left.
 */
export async function removeLeftovers(
  { folder, store }: Round,
  seenBefore: string[],
): Promise<string[]> {
  const isLeftover = (name: string): boolean =>
    name.startsWith(folder.vault.prefix) &&
    (name.endsWith(PART) || folder.files.get(name)?.kind === 'leaves');
  const leftovers = folder.listed.map(({ name }) => name).filter(isLeftover);
  for (const name of leftovers) if (seenBefore.includes(name)) await store.remove(name);
  return leftovers.filter((name) => !seenBefore.includes(name));
}
