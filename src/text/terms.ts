const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });

/** The words of a text in order, lower-cased. Works for languages without spaces. */
export function terms(text: string): string[] {
  const words: string[] = [];
  for (const run of text.toLowerCase().match(/[\p{L}\p{N}\p{M}]+/gu) ?? []) {
    if (/^[a-z0-9]+$/.test(run)) words.push(run);
    else for (const { segment } of segmenter.segment(run)) words.push(segment);
  }
  return words;
}

/** FNV-1a. Stored indexes depend on it. */
export function hashTerm(term: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < term.length; i++) hash = Math.imul(hash ^ term.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}
