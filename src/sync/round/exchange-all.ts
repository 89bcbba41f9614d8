import { batches } from '@/common/batches';
import { timeOf } from '@/library/filter';
import type { SyncReport } from '@/library/records/sync';
import { digestNames } from '../merge/early-forgettings';
import { listMarks, reconcileLists } from '../merge/lists';
import { compact, removeLeftovers } from './compact';
import { makeUpForLosses, receive } from './receive';
import type { Round } from './round';
import { send } from './send';

const LISTED_PER_STEP = 1000;
const MAX_CLOCK_GAP_MS = 86_400_000;

/** The pages from before the first copy must wait for it before anything arrives that concerns them. */
export async function listOwnPages({ library, step }: Round): Promise<void> {
  if ((await library.state.get('syncTracking')) !== 'listing') return;
  const own = await library.entries.select({ own: true });
  for (const some of batches(own, LISTED_PER_STEP)) {
    await step({ phase: 'sending', done: 0, total: own.length });
    await library.sync.add(some.map((page) => ({ id: page.id, time: timeOf(page) })));
  }
  await library.state.update('syncTracking', () => 'on');
}

/** Brings the library and the copy in step, and returns what there is to tell of that. */
export async function exchangeAll(
  round: Round,
  last: SyncReport,
  isNewStore = false,
): Promise<SyncReport> {
  const { library, folder, store } = round;
  const { unreadable, expected: announced } = await receive(round);
  const lost = await makeUpForLosses(round);
  if (unreadable.length) await reconcileLists(round, { unreadable });
  const held = await send(round);
  await compact(round);
  const expected = Math.max(last.expected ?? 0, announced, held ?? 0);
  const mayLack = announced || lost || last.lacking || last.failure || isNewStore;
  const damaged = (await library.sync.files()).filter(({ isDamaged }) => isDamaged);
  return {
    syncedAt: Date.now(),
    damaged: damaged.length + unreadable.filter((name) => folder.files.has(name)).length,
    resentAt: lost && !isNewStore ? Date.now() : last.resentAt,
    expected,
    lacking: mayLack ? Math.max(0, expected - (await library.sync.countStored())) : 0,
    hasOtherCopy: folder.hasOtherCopy,
    isClockWrong: Math.abs(store.clockGap?.() ?? 0) > MAX_CLOCK_GAP_MS,
    leftovers: await removeLeftovers(round, last.leftovers ?? []),
    digestsHeard: digestNames(await listMarks(library)),
    isAsSigned: last.isAsSigned,
  };
}
