import type { Entry } from '@/library/catalog/entry';
import type { EntryTest } from '@/library/filter';
import type { Library } from '@/library/library';
import { termIndexOf } from '@/text/term-index';
import { meanTerms, type Anchor } from './anchor';

const BY_MEANING = 240;
const BY_WORDS = 120;
const AT_LEAST = 20;

/** Pages worth appraising: those near each direction, and those with each interest's words. */
export async function findAppealing(
  library: Library,
  anchors: Anchor[],
  directions: Float32Array[],
  test: EntryTest,
): Promise<Entry[]> {
  const each = (total: number, parts: number): number =>
    Math.max(AT_LEAST, Math.ceil(total / parts));
  const topK = each(BY_MEANING, directions.length);
  const hits = await Promise.all(directions.map((vector) => library.query({ vector, topK, test })));

  const index = termIndexOf(await library.catalog());
  const interests = [...new Set(anchors.map(({ topic }) => topic?.interest))];
  const worded = interests.flatMap((id) => {
    const terms = meanTerms(anchors.filter(({ topic }) => topic?.interest === id));
    return index.sharing(terms, each(BY_WORDS, interests.length), test);
  });
  return [...new Set([...hits.flat().map((hit) => hit.entry), ...worded])];
}
