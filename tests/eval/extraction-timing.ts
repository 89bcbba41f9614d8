import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundleExtractor, mapCorpus } from './extraction-browser';

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

const TIME_BOTH = `{
  let turn = 0;
  globalThis.timeBoth = (document, url) => {
    document.documentElement.getBoundingClientRect();
    const calls = Object.entries({
      extract: () => akin.extractPage(document, url),
      readability: () => new Peer(document.cloneNode(true)).parse(),
    });
    const times = {};
    for (const [name, call] of turn++ % 2 ? calls.toReversed() : calls) {
      const start = performance.now();
      call();
      times[name] = performance.now() - start;
    }
    return times;
  };
}`;

/**
 * Median milliseconds on the page's thread, for the extractor and for clone plus Readability.
 * Each runs once on a page that is laid out, as in a tab, and they take turns to go first.
 */
export async function timeExtraction(
  corpusDir: string,
): Promise<{ extract: number; readability: number }> {
  const extractor = await bundleExtractor();
  const peerPath = createRequire(import.meta.url).resolve('@mozilla/readability/Readability.js');
  const peer = `(() => { ${readFileSync(peerPath, 'utf8')}; globalThis.Peer = Readability; })()`;
  const byPage = await mapCorpus(
    corpusDir,
    [extractor, peer, TIME_BOTH],
    'timeBoth(document, url)',
  );
  const rows = Object.values(byPage);
  return {
    extract: median(rows.map((row) => row.extract)),
    readability: median(rows.map((row) => row.readability)),
  };
}
