import type { FeedLink } from '@/extract/extracted';
import { checkCount, checkDepth, checkEntities, checkSize, LIMITS, ReadError } from './limits';
import { decodeEntities } from './markup';

/**
 * Many exporters escape nothing, so that values hold quotes and whole tags, and no XML parser can
 * read them. A value therefore ends at the first quote that the next attribute or `>` follows.
 */
function attribute(outline: string, name: string): string | undefined {
  const start = new RegExp(`[\\s"']${name}\\s*=\\s*(["']?)`, 'i').exec(outline);
  if (!start) return undefined;
  const rest = outline.slice(start.index + start[0].length);
  const end = start[1] ? new RegExp(`${start[1]}(\\s*([\\w:.-]+\\s*=|/?>|$))`) : /\s|\/?>|$/;
  const length = rest.search(end);
  return length < 0 ? undefined : rest.slice(0, length);
}

/** An unescaped `&copy=1` in an address is a parameter, not an entity. */
function decodeAddress(value: string): string {
  return decodeEntities(value.replace(/&(?!#?\w+;)/g, '&amp;'));
}

/** The feeds of a subscription list, in its order, from all its folders. */
export function readOpml(opml: string): FeedLink[] {
  checkSize(opml.length, LIMITS.feedBytes);
  checkEntities(opml);
  const feeds: FeedLink[] = [];
  let depth = 0;
  const uncommented = opml.replace(/^[ \t]*<!--[^]*?(-->|$(?![^]))/gm, '');
  for (const part of uncommented.split(/(?=<\/?(?:\w+:)?outline\b)/i).slice(1)) {
    if (part.startsWith('</')) {
      depth = Math.max(0, depth - 1);
      continue;
    }
    const isFeed = /^(rss|atom)$/i.test(attribute(part, 'type') ?? '');
    const url = attribute(part, 'xmlUrl') ?? (isFeed ? attribute(part, 'url') : undefined);
    if (url?.trim()) {
      const title = attribute(part, 'text')?.trim() || attribute(part, 'title') || '';
      feeds.push({ url: decodeAddress(url), title: decodeEntities(title) });
      checkCount(feeds.length, LIMITS.feeds, 'feeds');
    } else if (!part.includes('/>')) checkDepth(++depth);
  }
  if (!feeds.length) throw new ReadError('EMPTY', 'It is an OPML outline that lists no feed.');
  return feeds;
}
