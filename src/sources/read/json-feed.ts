import { parseDate } from './dates';
import { languageOf, resolveUrl, type SourceEntry } from './entry';
import type { FeedContent } from './feed';
import { checkCount, checkDepth, LIMITS, ReadError } from './limits';
import { htmlToText, oneLine } from './markup';

type Fields = Record<string, unknown>;

function fieldsOf(value: unknown): Fields {
  const entries = typeof value === 'object' && value ? Object.entries(value) : [];
  return Object.fromEntries(entries.map(([key, field]) => [key.trim().toLowerCase(), field]));
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);
const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? oneLine(String(value)) : '';

function checkShape(json: string): void {
  let [depth, count, isInString] = [0, 0, false];
  for (let i = 0; i < json.length; i++) {
    const sign = json[i];
    if (sign === '\\') i++;
    else if (sign === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (sign === '}' || sign === ']') depth--;
    else if (sign === '{' || sign === '[') {
      checkDepth(++depth);
      checkCount(++count, LIMITS.elements, 'elements');
    }
  }
}

function parse(json: string): Fields {
  checkShape(json);
  try {
    return fieldsOf(JSON.parse(json));
  } catch (error) {
    throw new ReadError('MALFORMED', `It is not valid JSON: ${(error as Error).message}`);
  }
}

function readItem(item: Fields, base: string | undefined, language: unknown): SourceEntry {
  const id = textOf(item.id);
  const link = textOf(item.url) || textOf(item.external_url) || (/^https?:/i.test(id) ? id : '');
  return {
    url: link && resolveUrl(link, base),
    title: textOf(item.title),
    summary:
      textOf(item.content_text) || htmlToText(textOf(item.content_html)) || textOf(item.summary),
    at: parseDate(textOf(item.date_published)) ?? parseDate(textOf(item.date_modified)),
    tags: listOf(item.tags).flatMap((tag) => textOf(tag) || []),
    author: textOf(fieldsOf(listOf(item.authors)[0] ?? item.author).name) || undefined,
    language: languageOf(textOf(item.language ?? language)),
  };
}

export function readJsonFeed(json: string, url?: string): FeedContent {
  const feed = parse(json);
  if (!Array.isArray(feed.items)) {
    throw new ReadError('NOT_A_FEED', 'It is JSON, but not a JSON Feed: it has no list of items.');
  }
  const base = url ?? (textOf(feed.feed_url) || textOf(feed.home_page_url) || undefined);
  return {
    title: textOf(feed.title),
    items: feed.items.map((item) => readItem(fieldsOf(item), base, feed.language)),
  };
}
