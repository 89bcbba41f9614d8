import { resolve } from 'node:path';
import { build } from 'vite';

/** Orama's top-10 query on the same vectors, in a page of the same browser. */
export async function timeOrama(akin, size: number): Promise<number> {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { '@': resolve('src') } },
    build: {
      write: false,
      lib: { entry: 'tests/bench/orama-page.ts', formats: ['iife'], name: 'peer' },
    },
  });
  const page = await akin.context.newPage();
  await page.addScriptTag({ content: output[0].code });
  const milliseconds = await page.evaluate((count) => globalThis.timeOrama(count), size);
  await page.close();
  return milliseconds;
}
