import { bundle } from '../support/bundle';

/** Orama's top-10 query on the same vectors, in a page of the same browser. */
export async function timeOrama(akin, size: number): Promise<number> {
  const page = await akin.context.newPage();
  await page.addScriptTag({ content: await bundle('tests/bench/orama-page.ts', 'peer') });
  const milliseconds = await page.evaluate((count) => globalThis.peer.timeQuery(count), size);
  await page.close();
  return milliseconds;
}
