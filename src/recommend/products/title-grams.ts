import { fold } from '@/text/terms';
import { words } from '@/text/words';

const SHORTEST = 3;
const LONGEST = 5;
const MAX_TITLE = 160;

/** Shops space and punctuate model numbers as they please, so both are left out. */
function gramsOf(title: string): Set<number> {
  const text = words(title.slice(0, MAX_TITLE)).map(fold).join('');
  const grams = new Set<number>();
  for (let start = 0; start < text.length; start++) {
    for (let i = 0, hash = 0; i < LONGEST && start + i < text.length; i++) {
      hash = (Math.imul(hash, 131) + text.charCodeAt(start + i)) & 0x3fffffff;
      if (i + 1 >= SHORTEST) grams.add(hash);
    }
  }
  return grams;
}

/** The cosine of each title with the first, by runs of characters that are rare among them. */
export function titleCosines(title: string, others: string[]): number[] {
  const all = [title, ...others].map(gramsOf);
  const counts = new Map<number, number>();
  for (const grams of all) for (const gram of grams) counts.set(gram, (counts.get(gram) ?? 0) + 1);
  const squares = Array.from(
    { length: all.length + 1 },
    (_, n) => Math.log((all.length + 20) / n) ** 2,
  );

  const own = all[0]!;
  const sums = all.map((grams) => {
    let [shared, total] = [0, 0];
    for (const gram of grams) {
      const square = squares[counts.get(gram)!]!;
      total += square;
      if (own.has(gram)) shared += square;
    }
    return { shared, total };
  });
  return sums
    .slice(1)
    .map(({ shared, total }) => shared && shared / Math.sqrt(total * sums[0]!.total));
}
