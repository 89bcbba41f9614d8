import { fold } from '@/text/terms';
import { words } from '@/text/words';

/** Where a title turns from the product to what it goes with. */
const GOES_WITH = /\s(?:for|fits|compatible with|für|pour|para|voor|для)\s/i;
const CODE = /[a-z0-9]+(?:[-./][a-z0-9]+)*/gi;
const MEASURE =
  /^\d+(?:\.\d+)?-?(?:[kmgt]b|[kmg]?hz|[mck]?m|k?g|m?l|k?w|v|mah|mp|p|i|k|x|in|inch|ft|oz|lbs?|watts?|bit|port|pack|piece|way|channel|disc|cup|th|nd|rd)$/i;
const ACCESSORIES = new Set(
  `case cover sleeve skin protector strap band mount stand holder bracket dock charger cable adapter
  battery filter bag pouch refill cartridge replacement spare pads earpads cushions tips lid kit
  hülle tasche ladegerät coque étui funda чехол`
    .split(/\s+/)
    .map(fold),
);

/** What a product's title says that it is. */
export interface Listing {
  /** The words before any "for …". */
  words: string[];
  /** Model and part numbers among them, without punctuation. */
  codes: string[];
  /** The words after "for". */
  goesWith: string[];
}

function isCode(token: string): boolean {
  const bare = fold(token);
  if (!/\d/.test(bare) || MEASURE.test(token)) return false;
  return bare.length >= (/[a-z]/.test(bare) ? 3 : 5);
}

export function readListing(title: string): Listing {
  const [own = '', ...rest] = title.split(GOES_WITH);
  // A part number often ends the title, after what the product goes with.
  const [other = '', ...ending] = rest.join(' ').split(/\s[-–|]\s/);
  const named = [own, ...ending].join(' ');
  return {
    words: words(named).map(fold),
    codes: [...new Set((named.match(CODE) ?? []).filter(isCode).map(fold))],
    goesWith: words(other).map(fold),
  };
}

const accessoryWords = (title: string): string[] =>
  readListing(title.split(/\s(?:with|w\/|incl\.?|including|mit|avec|\+)\s/i)[0]!).words.filter(
    (word) => ACCESSORIES.has(word) || ACCESSORIES.has(word.replace(/s$/, '')),
  );

/** Whether the first title is of something that goes with the product of the second. */
export function isAccessory(title: string, productTitle: string): boolean {
  const [listing, product] = [readListing(title), readListing(productTitle)];
  const isFor = product.codes.some(
    (code) => listing.goesWith.join('').includes(code) && !listing.codes.includes(code),
  );
  if (isFor) return true;
  const mentionsOne = words(productTitle).some((word) => accessoryWords(word).length);
  return accessoryWords(title).length > 0 && !mentionsOne;
}
