import { domainOf } from '@/capture/address';
import { isOnSite } from '@/library/filter';
import type { Settings } from '@/library/records/settings';

const owners = new WeakMap<object, string>();

/** `m.shop.example` and `shop.example` have one owner; two blogs on one platform do not. */
function ownerOf(page: { site: string }): string {
  const owner = owners.get(page) ?? domainOf(page.site);
  owners.set(page, owner);
  return owner;
}

/** An unknown site is the same as no other. */
export function isSameSite(a: { site: string }, b: { site: string }): boolean {
  return !!a.site && (a.site === b.site || ownerOf(a) === ownerOf(b));
}

/** Expired candidates and pages of blocked sites are never shown. */
export function isHidden(
  page: { site: string; expiresAt?: number },
  { blockedSites }: Settings,
  now: number,
): boolean {
  return (
    (page.expiresAt ?? Infinity) <= now || blockedSites.some((site) => isOnSite(page.site, site))
  );
}
