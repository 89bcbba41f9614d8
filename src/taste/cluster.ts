import type { Anchor } from './anchor';
import { AnchorSet } from './anchor-set';

/** Groups whose pages are this alike on average are one interest. */
const SAME_INTEREST = 0.17;

/** Average-link clustering. It needs no count of clusters and no chance, so it is repeatable. */
export function cluster(anchors: Anchor[]): Anchor[][] {
  const set = new AnchorSet(anchors);
  const links = anchors.map((anchor, i) => set.compare(anchor, i).map(({ likeness }) => likeness));
  const groups = anchors.map((anchor) => [anchor]);
  const link = (a: number, b: number): number => links[Math.max(a, b)]![Math.min(a, b)]!;

  for (let open = anchors.map((_, i) => i); ;) {
    let [closest, kept, merged] = [SAME_INTEREST, -1, -1];
    for (const a of open) {
      for (const b of open) {
        if (b >= a) break;
        if (links[a]![b]! > closest) [closest, kept, merged] = [links[a]![b]!, b, a];
      }
    }
    if (kept < 0) return open.map((i) => groups[i]!);

    open = open.filter((i) => i !== merged);
    const share = groups[kept]!.length / (groups[kept]!.length + groups[merged]!.length);
    for (const other of open) {
      if (other === kept) continue;
      const mean = share * link(kept, other) + (1 - share) * link(merged, other);
      links[Math.max(kept, other)]![Math.min(kept, other)] = mean;
    }
    groups[kept]!.push(...groups[merged]!);
  }
}
