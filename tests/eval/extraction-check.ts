import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { evalExtraction } from './extraction';

const CORPORA = '../shared/corpora';
const OUTPUT = '.cache/extraction';

/** The range that each figure must stay in. */
const BOUNDS = {
  'pages-articles': { f1: [0.968, 1] },
  'pages-mixed': { wordF1: [0.82, 1], falseProductRate: [0, 0.02] },
  'pages-products': { priceF1: [0.92, 1], availabilityF1: [0.95, 1], productRate: [0.97, 1] },
};

async function check(corpus, bounds) {
  const [folder, file] = [join(CORPORA, corpus), join(OUTPUT, `${corpus}.json`)];
  writeFileSync(file, JSON.stringify(await evalExtraction(folder)));
  const scores = JSON.parse(execFileSync('node', [join(CORPORA, 'score.mjs'), folder, file]));
  for (const [figure, [least, most]] of Object.entries(bounds)) {
    const holds = scores[figure] >= least && scores[figure] <= most;
    const verdict = holds ? 'ok' : `FAILED: outside ${least} to ${most}`;
    console.log(`${corpus} ${figure} ${scores[figure]} ${verdict}`);
    if (!holds) process.exitCode = 1;
  }
}

if (existsSync(CORPORA)) {
  mkdirSync(OUTPUT, { recursive: true });
  await Promise.all(Object.entries(BOUNDS).map(([corpus, bounds]) => check(corpus, bounds)));
} else {
  console.log(`The extraction figures were not checked, as ${CORPORA} is missing.`);
}
