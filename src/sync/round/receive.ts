import { batches } from '@/common/batches';
import { hasCode } from '../errors';
import { LISTS, type FileContent } from '../format/entry';
import { listMarks, reconcileLists, unreadableFiles } from '../merge/lists';
import { reconcilePages } from '../merge/pages';
import { describeFile, type Found } from './copy-folder';
import type { Round } from './round';

/** A file that goes between the look and the reading was compacted, and the next look has its successor. */
const MAX_LOOKS = 5;

type Kind = Found['kind'];

export interface Received {
  /** The names of the files that could not be read. */
  unreadable: string[];
  /** The highest `held` among those that were. */
  expected: number;
}

const readingOrder = (a: Found, b: Found): number =>
  Number(b.kind === 'first') - Number(a.kind === 'first') ||
  b.newest - a.newest ||
  b.order - a.order;

async function take(round: Round, file: Found, { entries }: FileContent): Promise<void> {
  const { library, folder } = round;
  function follows(name: string): boolean {
    const other = folder.files.get(name);
    return !other || (file.order - other.order || (file.name > name ? 1 : -1)) > 0;
  }
  const all = entries.map((entry) => ({
    key: entry.key,
    arrival: { entry, file: file.name, follows },
  }));
  const lists = all.find(({ key }) => key === LISTS);
  if (lists) await reconcileLists(round, lists);
  for (const some of batches(
    all.filter((one) => one !== lists),
    400,
  )) {
    await reconcilePages(library, some, folder.recall);
  }
  await library.sync.putFile({ ...describeFile(file, entries), isVerified: true });
}

async function takeNewFiles(round: Round, received: Received, kinds: Kind[]): Promise<void> {
  const { library, folder } = round;
  await folder.look();
  const known = new Set((await library.sync.files()).map(({ name }) => name));
  const fresh = [...folder.files.values()]
    .filter(({ name, kind }) => kinds.includes(kind) && !known.has(name))
    .sort(readingOrder);
  received.unreadable = [];
  let next = fresh[0] && folder.read(fresh[0].name);
  for (const [done, file] of fresh.entries()) {
    const content = await next;
    // The next file comes down while this one is stored.
    next = fresh[done + 1] && folder.read(fresh[done + 1]!.name);
    next?.catch(() => undefined);
    await round.step({ phase: 'receiving', done, total: fresh.length });
    if (content) await take(round, file, content);
    else received.unreadable.push(file.name);
    received.expected = Math.max(received.expected, content?.held ?? 0);
  }
}

/** Takes in every file that is new to this computer: forgettings first, then the newest pages. */
export async function receive(round: Round, kinds: Kind[] = ['first', 'pages']): Promise<Received> {
  const received: Received = { unreadable: [], expected: 0 };
  for (let looks = 1; ; looks++) {
    try {
      await takeNewFiles(round, received, kinds);
      return received;
    } catch (error) {
      if (looks === MAX_LOOKS || !hasCode(error, 'FILE_GONE')) throw error;
    }
  }
}

/**
 * Lets the entries wait again whose file has gone or is damaged, and returns how many those are. So
 * an emptied or rolled-back store is filled again, and takes nothing from the library.
 */
export async function makeUpForLosses({ library, folder }: Round): Promise<number> {
  const doubted = unreadableFiles(await listMarks(library));
  let lost = 0;
  for (const file of await library.sync.files()) {
    const found = folder.files.get(file.name);
    const isDoubted =
      found?.size !== file.size || (doubted.includes(file.name) && !file.isRechecked);
    if (!found) lost += await library.sync.vacate(file.name, { isGone: true });
    else if (isDoubted && !file.isDamaged) {
      const isDamaged = !(await folder.read(file.name));
      if (isDamaged) lost += await library.sync.vacate(file.name);
      await library.sync.putFile({ ...file, size: found.size, isDamaged, isRechecked: true });
    }
  }
  return lost;
}
