import { bundleExtractor, mapCorpus } from './extraction-browser';

export interface Prediction {
  kind: string;
  text: string;
  price: number | null;
  availability: string | null;
}

/** Runs the shipping extractor in Chromium on every page of a corpus. */
export async function evalExtraction(corpusDir: string): Promise<Record<string, Prediction>> {
  const scripts = [await bundleExtractor()];
  const pages = await mapCorpus(corpusDir, scripts, 'akin.extractPage(document, url)');
  return Object.fromEntries(
    Object.entries(pages).map(([id, { kind, text, product }]) => [
      id,
      { kind, text, price: product?.price ?? null, availability: product?.availability ?? null },
    ]),
  );
}
