import type { PageAddress } from '@/library/records/page';
import { addressOf, domainOf } from './address';

const HOME_PATH = /^(?:\/[a-z]{2}(?:[-_][a-z]{2})?)?(?:\/home)?$/i;

const pathOf = ({ id }: PageAddress): string => id.replace(/^[^/?#]*/, '');

/** The page's canonical address if it can be believed, else the address that was visited. */
export function withCanonical(visited: PageAddress, canonicalUrl?: string): PageAddress {
  const named = canonicalUrl ? addressOf(canonicalUrl) : undefined;
  if (!named || domainOf(named.site) !== domainOf(visited.site)) return visited;
  // A template that names the home page, or an app's shell, on every page would make them all one.
  const namesHome = HOME_PATH.test(pathOf(named));
  const namesShell = visited.id.includes('#') && !named.id.includes('#');
  return namesHome || namesShell ? visited : named;
}
