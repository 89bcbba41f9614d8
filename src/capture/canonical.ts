import type { PageAddress } from '@/library/records/page';
import { addressOf, domainOf } from './address';

const HOME_PATH = /^(?:\/[a-z]{2}(?:[-_][a-z]{2})?)?(?:\/home)?$/i;

const pathOf = ({ id }: PageAddress): string => id.replace(/^[^/?#]*/, '');

/** Whether the named address could be a shorter spelling of the visited one. */
function resembles(named: PageAddress, visited: PageAddress): boolean {
  const [one, other] = [new URL(named.url), new URL(visited.url)];
  const slugOf = (url: URL): string | undefined => url.pathname.split('/').findLast(Boolean);
  const isShared = ([name, value]: [string, string]): boolean =>
    other.searchParams.get(name) === value;
  return slugOf(one) === slugOf(other) && [...one.searchParams].every(isShared);
}

/**
 * The page's canonical address if it can be believed, else the address that was visited.
 * `loadedUrl` is where the document began, before any single-page navigation.
 */
export function withCanonical(
  visited: PageAddress,
  canonicalUrl?: string,
  loadedUrl: string = visited.url,
): PageAddress {
  const named = canonicalUrl ? addressOf(canonicalUrl) : undefined;
  if (!named || domainOf(named.site) !== domainOf(visited.site)) return visited;
  // A template that names the home page, or an app's shell, on every page would make them all one.
  const namesHome = HOME_PATH.test(pathOf(named));
  const namesShell = visited.id.includes('#') && !named.id.includes('#');
  // Many apps leave the first page's canonical in place for all that follow.
  const isLeftOver = addressOf(loadedUrl)?.id !== visited.id && !resembles(named, visited);
  return namesHome || namesShell || isLeftOver ? visited : named;
}
