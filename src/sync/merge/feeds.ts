import type { Library } from '@/library/library';
import type { Subscription } from '@/library/records/sources';
import { feedKey } from '@/sources/feeds/feed-address';
import type { Feeds } from '@/sources/feeds/feeds';

/** By key and not by address, since two computers may follow one feed under two spellings. */
export function feedMark({ url, isUserGiven }: Subscription): [key: string, value: string] {
  return [feedKey(url), `${isUserGiven ? 'user' : 'page'} ${url}`];
}

/** Follows the feed of that key as the mark's value says, or no longer if there is none. */
export async function followFeed(
  { feeds: stored }: Library,
  feeds: Pick<Feeds, 'subscribe'>,
  [key, value]: [string, string | null],
): Promise<void> {
  const own = (await stored.urls()).find((url) => feedKey(url) === key);
  if (!value) return own ? stored.remove(own) : undefined;
  const [by, url] = value.split(' ') as [string, string];
  const wanted = { url, isUserGiven: by === 'user' };
  if (!own)
    await feeds.subscribe([{ ...wanted, title: new URL(url).hostname, addedAt: Date.now() }]);
  else await (own === url ? stored.amend(own, wanted) : stored.move(own, wanted));
}
