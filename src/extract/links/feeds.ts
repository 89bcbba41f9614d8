import type { FeedLink } from '../extracted';
import { FIELD_LIMITS } from '../limits';
import type { PageView } from '../page/page-view';
import { oneLine } from '../page/plain-text';
import { selectSome } from '../page/select-some';

const FEED_TYPE = /^\s*application\/(?:(?:rss|atom|rdf)\+xml|feed\+json)/i;
const COMMENT_FEED = /\/comments\/(?:feed|default)|[?&]feed=comments|comments feed$/i;

/** Plain JSON counts only at an address that says "feed": sites offer their APIs in the same way. */
const isFeed = (type: string, url: URL): boolean =>
  FEED_TYPE.test(type) || (type === 'application/json' && /feed/i.test(url.pathname));

export function readFeeds(page: PageView): FeedLink[] {
  const feeds = new Map<string, FeedLink>();
  for (const link of selectSome(page.document, 'link[rel~="alternate" i][type]')) {
    const url = page.resolve(link.getAttribute('href'));
    const title = oneLine(link.getAttribute('title') ?? '', FIELD_LIMITS.title);
    if (!url || feeds.has(url.href) || !isFeed(link.getAttribute('type') ?? '', url)) continue;
    if (COMMENT_FEED.test(url.href) || COMMENT_FEED.test(title)) continue;
    feeds.set(url.href, { url: url.href, title: title || url.hostname });
  }
  return [...feeds.values()].slice(0, FIELD_LIMITS.feeds);
}
