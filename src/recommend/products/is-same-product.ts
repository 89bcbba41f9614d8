import type { PageContent } from '@/library/records/page';
import { fold } from '@/text/terms';
import { isAccessory, readListing, type Listing } from './listing';

/** Each of these makes another model of the same name. */
const EDITIONS = new Set('pro max mini plus ultra lite air se xl slim ii iii iv oled'.split(' '));
const SAME_WORDS = 0.75;
/** One product's prices in two shops are not this many times apart. */
const PRICE_RATIO = 3;

const bare = (text = ''): string => fold(text).replace(/[^\p{L}\p{N}]/gu, '');

/** Shops add letters for colour or region to a model number. Another digit is another model. */
function isSameCode(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (short === long) return true;
  const suffix = long.slice(short.length);
  return (
    short.length > 3 && long.startsWith(short) && /^[a-z]+$/.test(suffix) && !EDITIONS.has(suffix)
  );
}

/** Whether the code is spelt by neighbouring words, as in `WH 1000XM5`. */
function spells({ words }: Listing, code: string): boolean {
  return words.some((_, i) => [2, 3, 4].some((n) => words.slice(i, i + n).join('') === code));
}

export function sharesCode(a: Listing, b: Listing): boolean {
  const isIn = (other: Listing) => (code: string) =>
    other.codes.some((theirs) => isSameCode(code, theirs)) || spells(other, code);
  return a.codes.some(isIn(b)) || b.codes.some(isIn(a));
}

function differsIn(a: Listing, b: Listing, isMark: (word: string) => boolean): [boolean, boolean] {
  const lacks = (other: Listing) => (word: string) =>
    isMark(word) && !other.words.join('').includes(word);
  return [a.words.some(lacks(b)), b.words.some(lacks(a))];
}

function hasSameName(a: Listing, b: Listing): boolean {
  const numbers = ({ words }: Listing): string =>
    [...new Set(words.join(' ').match(/\d+/g))].sort().join();
  if (numbers(a) !== numbers(b)) return false;
  const [ours, theirs] = [
    new Set([...a.words, ...a.goesWith]),
    new Set([...b.words, ...b.goesWith]),
  ];
  const shared = [...ours].filter((word) => theirs.has(word)).length;
  const isWithin = shared === Math.min(ours.size, theirs.size) && shared > 2;
  return isWithin || shared >= SAME_WORDS * Math.max(ours.size, theirs.size);
}

function arePricesFarApart({ product: a }: PageContent, { product: b }: PageContent): boolean {
  if (!a?.price || !b?.price || a.currency !== b.currency) return false;
  return Math.max(a.price / b.price, b.price / a.price) > PRICE_RATIO;
}

/** True only on good evidence: an unsure match belongs under "similar". */
export function isSameProduct(a: PageContent, b: PageContent): boolean {
  const [gtinA, gtinB] = [a, b].map(({ product }) => bare(product?.gtin).replace(/^0+/, ''));
  if (gtinA && gtinB) return gtinA === gtinB;
  const [brandA = '', brandB = ''] = [a, b].map(({ product }) => bare(product?.brand));
  const isNamed = (brand: string, page: PageContent): boolean => bare(page.title).includes(brand);
  const isSameBrand = brandA.includes(brandB) || brandB.includes(brandA);
  if (!isSameBrand && !isNamed(brandA, b) && !isNamed(brandB, a)) return false;
  const [mpnA = '', mpnB = ''] = [a, b].map(({ product }) => bare(product?.mpn));
  if (mpnA.length > 3 && mpnA === mpnB) return true;

  if (arePricesFarApart(a, b)) return false;
  if (isAccessory(a.title, b.title) || isAccessory(b.title, a.title)) return false;
  const [ours, theirs] = [readListing(a.title), readListing(b.title)];
  if (differsIn(ours, theirs, (word) => EDITIONS.has(word)).some(Boolean)) return false;
  if (differsIn(ours, theirs, (word) => /^\d+[gt]b$/.test(word)).every(Boolean)) return false;
  return sharesCode(ours, theirs) || hasSameName(ours, theirs);
}
