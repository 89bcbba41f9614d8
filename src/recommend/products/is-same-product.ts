import type { PageContent } from '@/library/records/page';
import { fold } from '@/text/terms';
import { isAccessory, readListing, type Listing } from './listing';
import { areOtherModels, sharesCode } from './models';

const SAME_WORDS = 0.85;
/** One product's prices in two shops are not this many times apart. */
const PRICE_RATIO = 3;

const bare = (text = ''): string => fold(text).replace(/[^\p{L}\p{N}]/gu, '');
const allWords = ({ words, goesWith }: Listing): Set<string> => new Set([...words, ...goesWith]);
const numbersIn = (words: Set<string>): string =>
  [...words]
    .filter((w) => /\d/.test(w))
    .sort()
    .join();

/** For products without a model number. Titles begin with the maker, so both must have that word. */
function hasSameName(a: Listing, b: Listing): boolean {
  const [ours, theirs] = [allWords(a), allWords(b)];
  if (numbersIn(ours) !== numbersIn(theirs)) return false;
  if (!ours.has(b.words[0] ?? '') || !theirs.has(a.words[0] ?? '')) return false;
  const shared = [...ours].filter((word) => theirs.has(word)).length;
  const isWithin = shared === Math.min(ours.size, theirs.size) && shared > 2;
  return isWithin || shared >= SAME_WORDS * Math.max(ours.size, theirs.size);
}

function areOtherBrands(a: PageContent, b: PageContent): boolean {
  const names = (page: PageContent, other: PageContent): boolean =>
    bare(`${page.product?.brand ?? ''} ${page.title}`).includes(bare(other.product?.brand));
  return !names(a, b) && !names(b, a);
}

function arePricesFarApart({ product: a }: PageContent, { product: b }: PageContent): boolean {
  if (!a?.price || !b?.price || a.currency !== b.currency) return false;
  return Math.max(a.price / b.price, b.price / a.price) > PRICE_RATIO;
}

/** True only on good evidence: an unsure match belongs under "similar". */
export function isSameProduct(a: PageContent, b: PageContent): boolean {
  const [gtinA, gtinB] = [a, b].map(({ product }) => bare(product?.gtin).replace(/^0+/, ''));
  if (gtinA && gtinB) return gtinA === gtinB;
  if (areOtherBrands(a, b) || arePricesFarApart(a, b)) return false;
  if (isAccessory(a.title, b.title) || isAccessory(b.title, a.title)) return false;
  const [ours, theirs] = [readListing(a.title), readListing(b.title)];
  if (areOtherModels(ours, theirs)) return false;
  const mpn = bare(a.product?.mpn);
  if (mpn.length > 3 && mpn === bare(b.product?.mpn)) return true;
  return sharesCode(ours, theirs) || hasSameName(ours, theirs);
}
