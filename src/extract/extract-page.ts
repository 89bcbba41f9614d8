import { Readability } from '@mozilla/readability';
import type { Extracted } from './extracted';

const MAX_TEXT = 100_000;
const MAX_LINE = 300;

const line = (text: string): string => text.replace(/\s+/g, ' ').trim().slice(0, MAX_LINE);

/** Reads what a page says, without changing it. */
export function extractPage(document: Document, url: string): Extracted {
  const copy = document.cloneNode(true) as Document;
  for (const field of copy.querySelectorAll('textarea, [contenteditable]')) field.remove();
  const article = new Readability(copy).parse();
  const text = (article?.textContent ?? '').trim().slice(0, MAX_TEXT);
  const canonical = document.querySelector('link[rel="canonical"]')?.getAttribute('href');
  return {
    kind: text.length > 500 ? 'article' : 'other',
    title: line(article?.title || document.title || url),
    excerpt: line(article?.excerpt || text),
    text,
    tags: [],
    language: document.documentElement.lang.split('-')[0]?.toLowerCase() || undefined,
    canonicalUrl: canonical ? URL.parse(canonical, url)?.href : undefined,
    links: [],
    feeds: [],
  };
}
