import type { Catalog } from '@/library/catalog/catalog';
import type { Entry } from '@/library/catalog/entry';
import type { Signal } from '@/library/records/signal';
import type { Emphasis } from '@/library/records/taste';
import { meanVector, pageAnchor, portableAnchors, type Anchor, type Regard } from './anchor';
import { cluster } from './cluster';
import type { Evidence } from './evidence';
import { findInterests, type Interest } from './interests';
import { latest } from './latest';
import { pageWeight, signalWeight } from './signal-weight';

const MAX_ANCHORS = 160;
const MAX_DISLIKES = 60;
const LATELY_READ = 40;
/** Taste has its full say from this many signals on. */
const SURE_AT = 6;
/** A restored taste weighs as much as this many likes made on the day it was restored. */
const RESTORED_LIKES = 8;
/** How far the preference moves away from dislikes, at most. */
const AVERSION = 0.4;
export const EMPHASIS: Record<Emphasis, number> = { muted: 0, normal: 1, boosted: 2.5 };

export interface Taste extends Pick<Evidence, 'collection' | 'verdicts' | 'friends'> {
  signals: number;
  /** From 0 with no signal to 1. */
  confidence: number;
  /** Weighted with their interest's emphasis; muted ones are left out. */
  anchors: Anchor[];
  dislikes: Anchor[];
  preference?: Float32Array;
  interests: Interest[];
  /** Newest first. */
  readonly latelyRead: Entry[];
}

function regardOf(signals: Signal[], entry: Entry): Regard | undefined {
  const kinds = signals.map(({ kind }) => kind);
  if (kinds.includes('like')) return 'like';
  return kinds.includes('save') && entry.readAt === undefined ? 'save' : 'read';
}

/** One anchor for each page, for the pages whose signals weigh most. */
function toAnchors(signals: Signal[], limit: number, catalog: Catalog, now: number): Anchor[] {
  const byPage = new Map<Entry, Signal[]>();
  for (const signal of signals) {
    const entry = catalog.get(signal.pageId);
    if (entry) byPage.set(entry, [...(byPage.get(entry) ?? []), signal]);
  }
  return Array.from(byPage, ([entry, own]) => ({ entry, own, weight: pageWeight(entry, own, now) }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, limit)
    .map(({ entry, own, weight }) => pageAnchor(entry, regardOf(own, entry), weight, catalog));
}

function preferenceOf(
  liked: Pick<Anchor, 'vector' | 'weight'>[],
  dislikes: Anchor[],
): Float32Array | undefined {
  const toward = meanVector(liked);
  const total = (points: { weight: number }[]): number => points.reduce((s, p) => s + p.weight, 0);
  const away = AVERSION * Math.min(1, total(dislikes) / total(liked));
  return (
    toward &&
    meanVector([
      { vector: toward, weight: 1 },
      { vector: meanVector(dislikes), weight: -away },
    ])
  );
}

export function buildTaste(evidence: Evidence, catalog: Catalog, now: number): Taste {
  const { collection, verdicts, friends, restored, marks } = evidence;
  const since = restored?.mode === 'replace' ? restored.at : -Infinity;
  const signals = evidence.signals.filter((s) => s.at >= since && signalWeight(s, now) > 0);
  const isWelcome = (id: string): boolean => verdicts.get(id) !== 'dislike';
  const own = toAnchors(
    signals.filter((s) => isWelcome(s.pageId)),
    MAX_ANCHORS,
    catalog,
    now,
  );
  const dislikes = toAnchors(
    signals.filter((s) => s.kind === 'dislike'),
    MAX_DISLIKES,
    catalog,
    now,
  );

  const carried = restored
    ? RESTORED_LIKES * signalWeight({ kind: 'like', amount: 1, at: restored.at }, now)
    : 0;
  const all = [...own, ...(restored ? portableAnchors(restored.taste, carried) : [])];
  const clusters = cluster(all);
  const interests = findInterests(clusters.interests, marks, catalog);
  const interestOf = new Map(interests.flatMap((i) => i.members.map((member) => [member, i])));
  const anchors = all.flatMap((anchor) => {
    const { id, emphasis = 'normal' } = interestOf.get(anchor) ?? {};
    if (emphasis === 'muted') return [];
    const field = String(clusters.fields.findIndex((members) => members.includes(anchor)));
    return {
      ...anchor,
      topic: { field, interest: id },
      weight: anchor.weight * EMPHASIS[emphasis],
    };
  });
  // The restored preference knows more than its few interests do, unless the user has reweighed them.
  const isAsRestored = restored && interests.every(({ emphasis }) => emphasis === 'normal');
  const liked = isAsRestored
    ? [...own, ...portableAnchors({ ...restored.taste, interests: [] }, carried)]
    : anchors;

  const isLatelyRead = (entry: Entry): boolean =>
    (entry.readAt ?? NaN) >= since &&
    isWelcome(entry.id) &&
    (!collection || !!entry.collections?.includes(collection));
  let latelyRead: Entry[] | undefined;
  return {
    collection,
    verdicts,
    friends,
    signals: signals.length,
    confidence: restored ? 1 : Math.min(1, signals.length / SURE_AT),
    anchors,
    dislikes,
    preference: preferenceOf(liked, dislikes),
    interests,
    // Only "For you" needs this scan of the catalog.
    get latelyRead() {
      return (latelyRead ??= latest(catalog, LATELY_READ, isLatelyRead));
    },
  };
}
