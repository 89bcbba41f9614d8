// Grows the catalog, which is what must fit in memory, to a million synthetic vectors. It writes no
// records and leaves the graph no time to grow, so its queries scan all or nearly all of them.
import { buildWithProbe } from '../probe/build';
import { launchAkin } from '../support/browser';
import { workerMemoryMb } from './memory';
import { time } from './timing';

const BATCH = 5000;
const akin = await launchAkin({ extension: buildWithProbe() });
try {
  for (let vectors = BATCH; vectors <= 1_000_000; vectors += BATCH) {
    await akin.send('fillCatalog', { first: vectors - BATCH, count: BATCH });
    if (vectors % 250_000) continue;
    await akin.stopWorker();
    const loadMs = await time(() => akin.send('stats'));
    const queryMs = await akin.send('timeQueries', { count: 5 });
    console.log({ vectors, loadMs, queryMs, memoryMb: await workerMemoryMb(akin) });
  }
  console.log(await akin.send('stats'));
} finally {
  await akin.close();
}
