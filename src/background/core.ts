import { browser } from 'wxt/browser';
import { createEmbedder } from '@/embed/embedder';
import { Ingest } from '@/ingest/ingest';
import { lazy } from '@/common/lazy';
import { Library } from '@/library/library';
import { TasteCache } from '@/taste/current-taste';
import { announce } from './announce';
import { Listing } from './library/selection';
import { spareSettings } from './spare-settings';
import { WorkLoop } from './work-loop';

/** Whether the build has the multilingual model. */
declare const __MULTILINGUAL__: boolean;

export interface Core {
  library: Library;
  ingest: Ingest;
  work: WorkLoop;
  tastes: TasteCache;
  listing: Listing;
}

const ownUrl = (path: string): string => browser.runtime.getURL('/') + path;
const readOwnFile = async (path: string): Promise<ArrayBuffer> =>
  (await fetch(ownUrl(path))).arrayBuffer();

/** What every feature of the background works with. Opening it loads neither model nor index. */
export const core: () => Promise<Core> = lazy(async () => {
  const library = await Library.open({ loadWasm: () => readOwnFile('wasm/hnswlib.wasm') });
  await library.state.useSpare(spareSettings);
  const embedder = createEmbedder({
    models: ownUrl('models/'),
    wasm: ownUrl('wasm/'),
    readMultilingual: __MULTILINGUAL__ ? (path) => readOwnFile(`models/${path}`) : undefined,
  });
  const ingest: Ingest = new Ingest(library, embedder, () => work.wake());
  const work = new WorkLoop(library, ingest);
  const [tastes, listing] = [new TasteCache(library), new Listing(library)];
  library.onChange(({ topic, forgotten, expired, isOngoing }) => {
    if (isOngoing) return;
    if (topic === 'pages' || topic === 'loaded') work.wake();
    if (topic !== 'state' && topic !== 'loaded') announce(topic);
    if (forgotten?.length || expired?.length) announce('taste', 'collections');
    if (forgotten === 'all') announce('sources', 'backup', 'sync');
  });
  return { library, ingest, work, tastes, listing };
});
