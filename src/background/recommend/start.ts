import { LibraryError } from '@/library/errors';
import type { Library } from '@/library/library';
import { SIGNAL_KINDS } from '@/library/records/signal';
import type { RecommendMessages } from '@/messages/recommend';
import { serve } from '@/messages/serve';
import { toCards } from '@/recommend/cards';
import { openContext } from '@/recommend/context';
import { limitTo } from '@/recommend/filters/limit-to';
import { lookedAt } from '@/recommend/products/looked-at';
import { forYou } from '@/recommend/recipes/for-you';
import { moreForCollection } from '@/recommend/recipes/more-for-collection';
import type { SearchHit } from '@/recommend/results';
import { markedText } from '@/search/marked-text';
import { search, type SearchRequest } from '@/search/search';
import { setEmphasis } from '@/taste/emphasis';
import { toPortable } from '@/taste/portable';
import { setVerdict } from '@/taste/verdicts';
import { announce } from '../announce';
import { tabPageId, tabSubject } from '../capture/tab-subject';
import { core } from '../core';
import { interestViews } from './interest-views';
import { startOmnibox } from './omnibox';
import { forgetSelection, selectedText, startSelectionMenu } from './selection-menu';
import { matchesFor, storedMatches } from './stored-matches';
import { pageSubject, textSubject } from './subjects';

const MAX_LIMIT = 200;

const library = async (): Promise<Library> => (await core()).library;

function checked(limit: number, most: number = MAX_LIMIT): number {
  if (Number.isInteger(limit) && limit > 0) return Math.min(limit, most);
  throw new LibraryError('INVALID_QUERY', 'A limit is a whole number from 1.');
}

async function find({ query, filter, limit }: SearchRequest): Promise<SearchHit[]> {
  const { library, ingest } = await core();
  const request = { query: String(query ?? ''), filter, limit: checked(limit) };
  return search(library, ingest, request);
}

/** Also prunes at once, in case the worker stopped between a forgetting and its pruning. */
async function followForgetting(): Promise<void> {
  const opened = await library();
  opened.onChange(({ topic, forgotten, expired }) => {
    if (forgotten?.length || expired?.length || topic === 'collections')
      opened.state.pruneMarks().catch(console.warn);
    if (forgotten?.length) forgetSelection().catch(console.warn);
  });
  if ((await opened.state.get('emphasisMarks'))?.length) await opened.state.pruneMarks();
}

export function startRecommend(): void {
  startOmnibox((query, limit) => find({ query, limit }));
  startSelectionMenu();
  followForgetting().catch(console.warn);

  serve<RecommendMessages>({
    async storedMatches(request, from) {
      const id = await tabPageId(request, from);
      return id ? storedMatches(id) : null;
    },
    moreLikeThis: async (request, from) =>
      matchesFor(await tabSubject(request, from), request.filter),
    moreLikePage: async ({ id, filter }) => matchesFor(await pageSubject(id), filter),
    moreLikeText: async ({ text, filter }) => matchesFor(await textSubject(text), filter),
    selectedText: ({ key }) => selectedText(key),
    async forYou({ collection, filter, limit }) {
      const context = await openContext(await library(), collection, (await core()).tastes);
      return toCards(await forYou(context, checked(limit), limitTo(filter)), context);
    },
    async moreForCollection({ collection, limit }) {
      const context = await openContext(await library(), collection, (await core()).tastes);
      return toCards(await moreForCollection(context, checked(limit)), context);
    },
    async products({ limit }) {
      const opened = await library();
      return lookedAt(opened, await opened.state.settings(), checked(limit, Infinity));
    },
    storedText: async ({ id, query }) => markedText(await library(), id, String(query ?? '')),
    search: find,
    setVerdict: async ({ ids, verdict }) => setVerdict(await library(), ids, verdict),
    verdictOf: async ({ id }) => (await (await library()).signals.verdicts([id]))[0] ?? null,
    openedRecommendation: async ({ id }) =>
      (await library()).signals.change({
        add: [{ pageId: id, kind: 'open', at: Date.now(), amount: 1 }],
      }),
    async recentSignals({ limit }) {
      const opened = await library();
      const byKind = SIGNAL_KINDS.map((kind) => opened.signals.latest(kind, checked(limit)));
      const signals = (await Promise.all(byKind))
        .flat()
        .sort((a, b) => b.at - a.at)
        .slice(0, limit);
      const pages = await opened.pages(signals.map(({ pageId }) => pageId));
      return signals.flatMap((signal, i) => (pages[i] ? { signal, page: pages[i] } : []));
    },
    undoSignal: async ({ id, kind }) => (await library()).signals.change({ remove: [[id, kind]] }),
    async interests({ collection }) {
      const { signals, interests } = await (await core()).tastes.get(collection);
      return { signals, interests: await interestViews(interests, await library()) };
    },
    async setEmphasis(request) {
      await setEmphasis(await library(), request);
      announce('taste');
    },
    portableTaste: async ({ collection }) =>
      toPortable(await (await core()).tastes.get(collection)),
  });
}
