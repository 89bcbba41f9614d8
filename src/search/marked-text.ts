import type { Library } from '@/library/library';
import type { Page } from '@/library/records/page';
import type { Highlighted } from '@/recommend/results';
import { Highlighter } from './highlight';
import { lookUp } from './look-up';
import { parseQuery } from './query';
import { splitTyped } from './typed';

export interface MarkedText {
  page: Page;
  title: Highlighted;
  paragraphs: Highlighted[];
}

/** A page's stored text, with the words marked that a search for `typed` would find in it. */
export async function markedText(
  library: Library,
  id: string,
  typed: string,
): Promise<MarkedText | null> {
  const [record] = await library.fetch([id]);
  if (!record) return null;
  const { text, isOpenEnded } = splitTyped(typed);
  const query = parseQuery(text, { isOpenEnded });
  const terms = query.terms.length ? await lookUp(library, await library.view(), query) : [];
  const highlighter = new Highlighter(terms);
  const lines = record.text.split('\n').filter((line) => line.trim());
  return {
    page: record.page,
    title: highlighter.whole(record.page.title),
    paragraphs: lines.map((line) => highlighter.whole(line)),
  };
}
