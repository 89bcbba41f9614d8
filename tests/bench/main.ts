import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { SOURDOUGH } from '../../scripts/samples/kitchen';
import { ARTICLES } from '../../scripts/samples/sites';
import { timeExtraction } from '../eval/extraction-timing';
import { buildWithProbe, finishUpkeep } from '../probe/build';
import { idOf, rareWord, subjectWord, syntheticRecord, word } from '../probe/synthetic';
import { launchAkin } from '../support/browser';
import { churn, fill } from './fill';
import { workerMemoryMb } from './memory';
import { timeOrama } from './orama';
import { timeColdPopup, timeRequests } from './requests';
import { kbPerPage, readArticles } from './storage';
import { range } from './timing';

const { values: flags } = parseArgs({
  options: {
    json: { type: 'boolean' },
    sizes: { type: 'string', default: '10000,100000' },
    corpora: { type: 'string', default: '../shared/corpora' },
  },
});
const sizes = flags.sizes.split(',').map(Number);
if (!sizes.every((size, i) => Number.isInteger(size) && size >= (sizes[i - 1] ?? 2000))) {
  throw new Error('--sizes takes rising whole numbers from 2000, such as 10000,100000.');
}
const articles = existsSync(flags.corpora) && readArticles(`${flags.corpora}/related-articles`);
const results = { extract: null, readability: null, kbPerPage: null };

function record(figures: Record<string, number>, size?: number) {
  for (const [key, exact] of Object.entries(figures)) {
    const value = Number(exact.toPrecision(4));
    results[key] = size ? { ...results[key], [size]: value } : value;
    console.log(`${key}${size ? ` at ${size}` : ''}: ${value}`);
  }
}

// Pages that the churn leaves alone.
const SAMPLE = range(25).map((i) => i * 60 + 20);
const SEARCHES = SAMPLE.map((n, i) => ({
  query: [
    rareWord(n),
    `${subjectWord(n, 1)} ${subjectWord(n, 2)}`,
    `${word(40 + i)} ${subjectWord(n, 3)}`,
  ][i % 3],
  limit: 20,
}));

async function measure(akin, tabId: number, size: number) {
  record({ query: await akin.send('timeQueries', {}) }, size);
  record({ filtered: await akin.send('timeQueries', { filtered: true }) }, size);
  record({ orama: await timeOrama(akin, size) }, size);
  await finishUpkeep(akin);
  const pages = SAMPLE.map((n) => ({ id: idOf(n) }));
  record({ recipe: await timeRequests(akin, 'moreLikePage', pages) }, size);
  const tabs = SAMPLE.map(() => ({ tabId }));
  record({ recipeInTab: await timeRequests(akin, 'moreLikeThis', tabs) }, size);
  record({ search: await timeRequests(akin, 'search', SEARCHES) }, size);
  record({ memoryMb: await workerMemoryMb(akin), snapshot: await akin.send('timeSnapshot') }, size);
  const { painted, final } = await timeColdPopup(akin, tabId);
  record({ coldPopup: painted, coldPopupFinal: final }, size);
}

console.log(`Synthetic, clustered pages. ${cpus().length} × ${cpus()[0].model}. Times in ms.`);
const extension = buildWithProbe();
const akin = await launchAkin({ extension });
try {
  await akin.turnOn();
  await akin.closeWelcomeTab();
  const tabId = await akin.tabId(await akin.open(SOURDOUGH[0].url));
  await akin.send('tabState', { tabId });
  record({ emptyPopup: (await timeColdPopup(akin, tabId)).painted });
  await akin.read(...ARTICLES.filter((page) => page !== SOURDOUGH[0]).map((page) => page.url));

  let [filled, missing] = [0, []];
  for (const size of sizes) {
    await fill(akin, [...missing, ...range(size - filled, filled)]);
    await akin.send('addSignals', { numbers: SAMPLE.map((n) => n + 1), kind: 'like', amount: 1 });
    await akin.send('addSignals', { numbers: range(size / 2), kind: 'read', amount: 90 });
    await measure(akin, tabId, size);
    await finishUpkeep(akin);
    if (size === sizes.at(-1)) {
      const synthetic = range(20).map((n) => ({
        title: `Page ${n}`,
        text: syntheticRecord(n).text,
      }));
      record(
        await akin.send('timeIngest', { pages: articles ? articles.slice(0, 20) : synthetic }),
      );
    }
    [filled, missing] = [size, await churn(akin, size)];
    record({ recall: await akin.send('recall') }, size);
  }
} finally {
  await akin.close();
}

if (articles) {
  record({ kbPerPage: await kbPerPage(extension, articles) });
  record(await timeExtraction(`${flags.corpora}/pages-mixed`));
} else {
  console.log(`There is no ${flags.corpora}, so storage and extraction were not measured.`);
}
if (flags.json) console.log(JSON.stringify(results));
