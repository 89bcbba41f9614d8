// Grows what must fit in memory to a million synthetic vectors: first the catalog, with no records
// behind it, and then the graph, until that is full.
import { buildWithProbe, finishUpkeep } from '../probe/build';
import { launchAkin } from '../support/browser';
import { workerMemoryMb } from './memory';
import { time } from './timing';

const BATCH = 5000;

async function report(akin, figures: object) {
  const queryMs = await akin.send('timeQueries', { count: 5 });
  console.log({ ...figures, queryMs, memoryMb: await workerMemoryMb(akin) });
}

async function timeLoad(akin): Promise<number> {
  await akin.stopWorker();
  return time(() => akin.send('stats'));
}

const akin = await launchAkin({ extension: buildWithProbe() });
try {
  await akin.closeWelcomeTab();
  for (let vectors = BATCH; vectors <= 1_000_000; vectors += BATCH) {
    await akin.send('fillCatalog', { first: vectors - BATCH, count: BATCH });
    if (vectors % 250_000 === 0) await report(akin, { vectors, loadMs: await timeLoad(akin) });
  }
  await report(akin, { graphBuildMs: await time(() => finishUpkeep(akin)) });
  const loadMs = await timeLoad(akin);
  await report(akin, { loadMs, graphLoadMs: await time(() => finishUpkeep(akin)) });
  console.log(await akin.send('workStatus'));
} finally {
  await akin.close();
}
