const PLAIN = /^[a-z0-9]*$/;
const ACCENT = /(?<=[\p{sc=Latin}\p{sc=Greek}е])\p{M}+/gu;
const RUSSIAN_ENDING =
  /(?<=[а-я]{3})(?:[ая]ми|[ое]го|[ое]му|[ыи]ми|[аяыи]х|[аяоеыи]м|[оеыи]й|[ое]в|ая|[оыи]е|ую|и[яию]|[аяоеыиуюь])$/;

/** Lower case, without accents or joining punctuation. */
export function fold(word: string): string {
  const lower = word.toLowerCase();
  if (PLAIN.test(lower)) return lower;
  const bare = lower.normalize('NFKD').replace(ACCENT, '').normalize('NFC');
  return bare.replace(/[-./‐‑]/g, '').replaceAll('ß', 'ss');
}

/** Takes off plural and case endings. It needs no language, since a query comes without one. */
export function stem(folded: string): string {
  if (folded.length < 4) return folded;
  if (folded > 'а') return folded.replace(RUSSIAN_ENDING, '');
  if (folded.endsWith('ie') && folded.length > 4) return `${folded.slice(0, -2)}y`;
  if (!folded.endsWith('s') || /(?:ss|us|is|^news)$|\d/.test(folded)) return folded;
  if (folded.endsWith('ies') && folded.length > 4) return `${folded.slice(0, -3)}y`;
  return folded.slice(0, /(?:ss|sh|x|tch|ato)es$/.test(folded) ? -2 : -1);
}

/** FNV-1a. Stored indexes depend on it. */
export function hashTerm(term: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < term.length; i++) hash = Math.imul(hash ^ term.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

/** The same for every spelling and inflection of a word that Akin takes as one. */
export const hashWord = (word: string): number => hashTerm(stem(fold(word)));

/** The hash of a phrase, from that of its start and that of its next word. */
export function extendHash(phrase: number, word: number): number {
  return (Math.imul(phrase ^ (phrase >>> 15), 0x9e3779b1) + word) >>> 0;
}
