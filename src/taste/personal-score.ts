import type { Catalog } from '@/library/catalog/catalog';
import type { Entry } from '@/library/catalog/entry';
import type { PortableTaste } from '@/library/records/taste';
import { dot } from '@/library/vector-math';
import { likeness, LOOSE_FLOOR } from '@/text/likeness';
import { termIndexOf } from '@/text/term-index';
import { trustedVector, type Anchor } from './anchor';
import { EMPHASIS, type Taste } from './taste';

const clamp = (value: number): number => Math.min(1, Math.max(0, value));

function likenessTo(entry: Entry, catalog: Catalog): (anchor: Anchor) => number {
  const own = trustedVector(entry, catalog);
  const words = termIndexOf(catalog).vectorOf(catalog.keyTerms(entry.slot));
  return ({ vector, terms }) => {
    let product = 0;
    words.forEach((weight, id) => (product += weight * (terms.get(id) ?? 0)));
    return likeness(own && vector && dot(own, vector), product);
  };
}

/** How well a page suits the taste, from 0 to 1. Cheap enough for every match of a page. */
export function personalScore(taste: Taste, entry: Entry, catalog: Catalog): number {
  if (taste.verdicts.get(entry.id) === 'like') return 1;
  const like = likenessTo(entry, catalog);
  const drawn = taste.interests.map((i) => like(i) * Math.sqrt(EMPHASIS[i.emphasis]));
  const vector = trustedVector(entry, catalog);
  const overall = vector && taste.preference ? dot(vector, taste.preference) : 0;
  const repelled = taste.dislikes.map((dislike) => like(dislike) * Math.min(1, dislike.weight));
  return clamp(0.25 + (overall + Math.max(0, ...drawn) - Math.max(0, ...repelled)) / 2);
}

/** How well a page suits a taste that came without pages, from 0 to 1. */
export function portableScore(taste: PortableTaste, entry: Entry, catalog: Catalog): number {
  const own = trustedVector(entry, catalog);
  if (!own) return 0;
  const cosine = (vector: number[]): number => dot(own, vector) / (Math.hypot(...vector) || 1);
  return clamp(Math.max(...[taste.preference, ...taste.interests].map((p) => cosine(p.vector))));
}

/** Whether the interest nearest to the page is a muted one. */
export function isMuted({ interests }: Taste, entry: Entry, catalog: Catalog): boolean {
  if (!interests.some(({ emphasis }) => emphasis === 'muted')) return false;
  const near = interests.map(likenessTo(entry, catalog));
  const nearest = Math.max(...near);
  return nearest >= LOOSE_FLOOR && interests[near.indexOf(nearest)]!.emphasis === 'muted';
}
