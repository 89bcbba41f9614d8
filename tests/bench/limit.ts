// Grows one library to a million pages of synthetic vectors, to show where the limit is.
import { buildWithProbe, finishUpkeep } from '../probe/build';
import { launchAkin } from '../support/browser';
import { fill } from './fill';
import { workerMemoryMb } from './memory';
import { range, time } from './timing';

const STEP = 100_000;
const akin = await launchAkin({ extension: buildWithProbe() });
try {
  for (let pages = STEP; pages <= 1_000_000; pages += STEP) {
    await fill(akin, range(STEP, pages - STEP), { words: 0 });
    const queryMs = await akin.send('timeQueries', { count: 25 });
    const { unindexed } = await akin.send('workStatus');
    console.log({ pages, unindexed, queryMs, memoryMb: await workerMemoryMb(akin) });
  }
  await akin.restart();
  console.log({ catalogLoadMs: await time(() => akin.send('stats')) });
  console.log({ graphLoadMs: await time(() => finishUpkeep(akin)), ...(await akin.send('stats')) });
} finally {
  await akin.close();
}
