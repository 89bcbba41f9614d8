import type { Resource } from '../browser/sites';
import { SOURDOUGH, TOMATOES } from './kitchen';
import { HEADPHONES, KETTLES } from './offers';
import { BOOKBINDING, RUNNING } from './pastimes';
import { illustrated } from './pictures';
import { ASTRONOMY, RUST } from './science';
import {
  articlePage,
  FEED_URL,
  FRONT_PAGE_URL,
  listingPage,
  productPage,
  rssFeed,
} from './templates';

const TITLE = 'The Daily Sample';

export const ARTICLES = [SOURDOUGH, RUST, ASTRONOMY, TOMATOES, RUNNING, BOOKBINDING].flat();
export const OFFERS = [...HEADPHONES, ...KETTLES];

/** Every sample by its address. The front page and the feed list the unread articles. */
export function sampleSites(): Record<string, Resource> {
  const unread = ARTICLES.filter((article) => article.unread);
  return {
    ...Object.fromEntries(
      ARTICLES.map((article) => [article.url, illustrated(articlePage(article), article.url)]),
    ),
    ...Object.fromEntries(
      OFFERS.map((offer) => [offer.url, illustrated(productPage(offer), offer.url)]),
    ),
    [FRONT_PAGE_URL]: listingPage(TITLE, unread),
    [FEED_URL]: {
      body: rssFeed(TITLE, unread),
      headers: { 'content-type': 'application/rss+xml' },
    },
  };
}
