// Grows one library to a million pages of a title and a synthetic vector, to show where the limit
// is. It does not wait for the graph, so its queries are the worst case: a scan of everything.
import { batches } from '@/library/batches';
import { buildWithProbe } from '../probe/build';
import { launchAkin } from '../support/browser';
import { workerMemoryMb } from './memory';
import { range, time } from './timing';

const STEP = 100_000;
const akin = await launchAkin({ extension: buildWithProbe() });
try {
  for (let pages = STEP; pages <= 1_000_000; pages += STEP) {
    for (const numbers of batches(range(STEP, pages - STEP), 2500)) {
      await akin.send('fill', { numbers, words: 0 });
    }
    const queryMs = await akin.send('timeQueries', { count: 5 });
    const { unindexed } = await akin.send('workStatus');
    console.log({ pages, unindexed, queryMs, memoryMb: await workerMemoryMb(akin) });
  }
  await akin.restart();
  console.log({ loadMs: await time(() => akin.send('stats')), ...(await akin.send('stats')) });
} finally {
  await akin.close();
}
