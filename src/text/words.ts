const RUN = /[\p{L}\p{N}\p{M}]+/gu;
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const UNSPACED_RUN = new RegExp(`(?:${UNSPACED.source}|ー)+`, 'gu');
const JOINED = /(?<![a-z0-9])[a-z0-9]{1,20}(?:[-./‐‑][a-z0-9]{1,20}){1,5}/gi;

/** Making one takes 10 ms, which most starts of the worker can spare. */
let segmenter: Intl.Segmenter | undefined;

/** Whether the text has letters of a script that puts no spaces between words. */
export const isUnspaced = (text: string): boolean => UNSPACED.test(text);

/** The words of a text in order, as written. */
export function words(text: string): string[] {
  const runs: string[] = text.match(RUN) ?? [];
  if (!isUnspaced(text)) return runs;
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  return runs.flatMap((run) =>
    isUnspaced(run) ? Array.from(segmenter!.segment(run), (part) => part.segment) : run,
  );
}

/** Model numbers and versions that punctuation splits into several words, such as `KX-TS620`. */
export function joinedCodes(text: string): string[] {
  return (text.match(JOINED) ?? []).filter((code) => /\d/.test(code));
}

export function unspacedRuns(text: string): string[] {
  return text.match(UNSPACED_RUN) ?? [];
}

/** The text with a space in place of each run of unspaced script. */
export function spacedPart(text: string): string {
  return text.replace(UNSPACED_RUN, ' ');
}

/** A dictionary may cut a query and a page differently. Pairs of characters always agree. */
export function characterPairs(run: string): string[] {
  const characters = [...run];
  return characters.slice(1).map((second, i) => characters[i] + second);
}
