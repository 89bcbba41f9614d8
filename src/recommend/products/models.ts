import type { Listing } from './listing';

/** Each of these makes another model of the same name. */
const EDITION =
  /^(?:pro|max|mini|plus|ultra|lite|air|se|xl|slim|oled|ii|iii|iv|mk\d|v\d|2nd|3rd|[4-9]th)$/;
/** Two titles that both name one of these must name the same. */
const VARIANTS = [
  /^\d+[gt]b$/,
  /^(?:black|white|silver|red|blue|green|pink|yellow|purple|orange|gold)$/,
];

/** Shops add letters for colour or region to a model number. Another digit is another model. */
function isSameCode(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const suffix = long.slice(short.length);
  const isVariant = short.length > 3 && /^[a-z]+$/.test(suffix) && !EDITION.test(suffix);
  return short === long || (isVariant && long.startsWith(short));
}

/** Also where neighbouring words spell it, as in `WH 1000XM5`. */
function hasCode({ codes, words }: Listing, code: string): boolean {
  if (codes.some((own) => isSameCode(own, code))) return true;
  return words.some(
    (word, i) =>
      code.startsWith(word) && [1, 2, 3, 4].some((n) => words.slice(i, i + n).join('') === code),
  );
}

export function sharesCode(a: Listing, b: Listing): boolean {
  return a.codes.some((code) => hasCode(b, code)) || b.codes.some((code) => hasCode(a, code));
}

/** Whether the titles name two models or variants, whatever else they share. */
export function areOtherModels(a: Listing, b: Listing): boolean {
  const lacking = (own: Listing, other: Listing, mark: RegExp): boolean =>
    own.words.some((word) => mark.test(word) && !other.words.some((its) => its.endsWith(word)));
  if (lacking(a, b, EDITION) || lacking(b, a, EDITION)) return true;
  if (VARIANTS.some((mark) => lacking(a, b, mark) && lacking(b, a, mark))) return true;
  // Codes of one pattern that differ in their digits.
  const patterns = (own: Listing, other: Listing): string[] =>
    own.codes.filter((code) => !hasCode(other, code)).map((code) => code.replace(/\d/g, '#'));
  const theirs = patterns(b, a);
  return patterns(a, b).some((pattern) => theirs.includes(pattern));
}
