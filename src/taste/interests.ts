import type { Catalog } from '@/library/catalog/catalog';
import type { Emphasis, EmphasisMark } from '@/library/records/taste';
import { hashTerm } from '@/text/terms';
import { meanTerms, meanVector, pageAnchor, type Anchor } from './anchor';
import { AnchorSet } from './anchor-set';
import { cluster } from './cluster';

const MAX_INTERESTS = 8;
/** A mark keeps this many pages of its interest. */
const MARKED_PAGES = 12;
/** An interest this like a mark's pages is the one that was marked, however it was regrouped. */
const SAME_AS_MARKED = 0.45;

export interface Interest extends Anchor {
  id: string;
  /** Heaviest first. */
  members: Anchor[];
  emphasis: Emphasis;
  /** The stored marks that speak of this interest. */
  marks: EmphasisMark[];
}

function centreOf(members: Anchor[]): Anchor {
  const weight = members.reduce((sum, member) => sum + member.weight, 0);
  return { weight, vector: meanVector(members), terms: meanTerms(members) };
}

function anchorsOf({ pageIds, vectors }: EmphasisMark, catalog: Catalog): Anchor[] {
  return [
    ...pageIds.flatMap((id) => catalog.get(id) ?? []).map((e) => pageAnchor(e, 'read', 1, catalog)),
    ...vectors.map((vector) => ({
      weight: 1,
      vector: Float32Array.from(vector),
      terms: new Map(),
    })),
  ];
}

/** The weightiest groups of anchors, and any marked one, heaviest first. */
export function findInterests(
  anchors: Anchor[],
  marks: EmphasisMark[],
  catalog: Catalog,
): Interest[] {
  const marked = new AnchorSet(marks.map((mark) => centreOf(anchorsOf(mark, catalog))));
  const all = cluster(anchors).map((members): Interest => {
    members.sort((a, b) => b.weight - a.weight);
    const centre = centreOf(members);
    const near = marked.compare(centre);
    const own = marks.filter((_, i) => near[i]!.likeness >= SAME_AS_MARKED);
    const id = hashTerm(members[0]!.entry?.id ?? String(members[0]!.vector)).toString(36);
    return { ...centre, id, members, marks: own, emphasis: own.at(-1)?.emphasis ?? 'normal' };
  });
  return all
    .sort((a, b) => b.weight - a.weight)
    .filter(({ emphasis }, i) => i < MAX_INTERESTS || emphasis !== 'normal');
}

export function markOf({ members }: Interest): Pick<EmphasisMark, 'pageIds' | 'vectors'> {
  const kept = members.slice(0, MARKED_PAGES);
  return {
    pageIds: kept.flatMap(({ entry }) => entry?.id ?? []),
    vectors: kept.flatMap(({ entry, vector }) => (!entry && vector ? [[...vector]] : [])),
  };
}
