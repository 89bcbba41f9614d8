import type { Entry } from '@/library/catalog/entry';
import { countNames, nameOf } from '@/text/names';
import type { Context } from './context';
import { groupsOf } from './groups';
import type { Portrait } from './portrait';

/** More pages than this under one title, and it names none of them: "Home", "Introduction". */
const PAGES_PER_NAME = 3;
const MAX_NAMED = 100;

/** Which pages name each other by title. */
export interface Mentions {
  /** How often the subject's text names each page. */
  named: Map<Entry, number>;
  /** The slots of the pages whose text has every word of the subject's name. */
  naming: Set<number>;
}

export async function findMentions(subject: Portrait, context: Context): Promise<Mentions> {
  const name = nameOf(subject.page.title);
  const [first = [], ...others] = name.length ? await context.library.slotsWithTerms(name) : [];
  const naming = others.reduce(
    (slots, next) => new Set(next.filter((slot) => slots.has(slot))),
    new Set(first),
  );

  const { names } = groupsOf(context.catalog);
  const isName = (id: number): boolean => !!names.size(id) && names.size(id) <= PAGES_PER_NAME;
  const named = [...countNames(subject.analysis.sequence, isName)]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_NAMED)
    .flatMap(([id, count]) => names.members(id, PAGES_PER_NAME).map((e) => [e, count] as const));
  return { named: new Map(named), naming };
}
