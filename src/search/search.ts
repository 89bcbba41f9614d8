import { batches } from '@/common/batches';
import type { Embedder } from '@/embed/embedder';
import { isOwn, type PageFilter } from '@/library/filter';
import type { Library } from '@/library/library';
import type { PageRecord } from '@/library/records/page';
import type { SearchHit } from '@/recommend/results';
import { Highlighter } from './highlight';
import { lookUp, rewritten } from './look-up';
import { phrasePattern } from './patterns';
import { parseQuery } from './query';
import { rank, withHeadStart, type Ranked } from './rank';
import { restrictionOf } from './restriction';
import { splitTyped, type Condition } from './typed';

const EXACT_PHRASE = 0.3;
/** A card with all the words then follows an own page that has them, and leads one that is only alike. */
const CARD = 0.4;
/** A filter alone lists the newest pages, and of these the user's own first. */
const LISTED = 200;

export interface SearchRequest {
  query: string;
  filter?: PageFilter;
  limit: number;
}

type Opened = Ranked & { record: PageRecord };

function phraseTest(conditions: Condition[]): (record: PageRecord) => boolean {
  const phrases = conditions.flatMap((one) =>
    one.kind === 'phrase' ? { pattern: phrasePattern(one.value), isNegated: one.isNegated } : [],
  );
  return ({ page, text }) =>
    phrases.every(
      ({ pattern, isNegated }) =>
        [page.title, page.excerpt, page.note ?? '', text].some((part) => pattern.test(part)) !==
        isNegated,
    );
}

/** The first pages whose text meets the conditions. */
async function open(
  library: Library,
  ranked: Ranked[],
  conditions: Condition[],
  limit: number,
): Promise<Opened[]> {
  const passes = phraseTest(conditions);
  const opened: Opened[] = [];
  for (const some of batches(ranked, limit)) {
    const records = await library.fetch(some.map(({ entry }) => entry.id));
    records.forEach(
      (record, i) => record && passes(record) && opened.push({ ...some[i]!, record }),
    );
    if (opened.length >= limit) break;
  }
  return opened.slice(0, limit);
}

/** Finds pages by meaning and by words together, among those that the typed filters allow. */
export async function search(
  library: Library,
  embedder: Embedder,
  { query: typed, filter, limit }: SearchRequest,
): Promise<SearchHit[]> {
  const { text, conditions, isOpenEnded } = splitTyped(typed);
  const quoted = conditions.flatMap((one) =>
    one.kind === 'phrase' && !one.isNegated ? one.value : [],
  );
  const query = parseQuery(text, { isOpenEnded, quoted });
  if (!query.terms.length && conditions.every(({ kind }) => kind === 'bad-date')) return [];

  const view = await library.view();
  const started = withHeadStart(embedder, query, view);
  const [restriction, terms] = await Promise.all([
    restrictionOf(library, view, conditions, filter),
    lookUp(library, view, query),
  ]);
  const ranked = terms.length
    ? await rank(view, started, query, terms, { restriction, limit })
    : (await library.entries.latest(LISTED, restriction)).map((entry) => ({ entry, score: 1 }));
  const standing = ({ entry, score }: Ranked): number => (isOwn(entry) ? score : CARD * score);
  const opened = await open(
    library,
    ranked.sort((a, b) => standing(b) - standing(a)),
    conditions,
    limit,
  );
  const verdicts = await library.signals.verdicts(opened.map(({ entry }) => entry.id));

  const highlighter = new Highlighter(terms);
  const typos = terms.filter(({ isTypo }) => isTypo);
  const searchedFor = typos.length ? rewritten(text, typos) : undefined;
  const phrase = rewritten(text, terms).toLowerCase();
  const hits = opened.map(({ entry, score, record: { page, text } }, i) => {
    const title = highlighter.whole(page.title);
    const excerpt = highlighter.excerpt(
      [text, page.excerpt, page.note ?? ''],
      page.excerpt || text,
    );
    const shown = [...title, ...excerpt].map((run) => run.text).join('');
    const whole = score + (shown.toLowerCase().includes(phrase) ? EXACT_PHRASE : 0);
    // Turning a card down keeps it in the library, but is no reason to show it sooner.
    const isRefused = verdicts[i] === 'dislike' && page.readAt === undefined;
    const order = isRefused ? CARD * whole : standing({ entry, score: whole });
    return { order, hit: { page, title, excerpt, verdict: verdicts[i], searchedFor } };
  });
  return hits.sort((a, b) => b.order - a.order).map(({ hit }) => hit);
}
