import type { Neighbour } from '../neighbours';
import type { Portrait } from '../portrait';
import { isSameSite } from '../sites';
import { readListing } from './listing';
import { sharesCode } from './models';
import { titleCosines } from './title-grams';

const LIKENESS = 0.3;
const SHARED_CODE = 0.2;
/** The shop already shows its own range, and its way of writing makes all of that look alike. */
const SAME_SHOP = 0.4;

/** A product is told by the characters of its title more than by the meaning of its text. */
export function rankProducts({ page }: Portrait, neighbours: Neighbour[]): Neighbour[] {
  const cosines = titleCosines(
    page.title,
    neighbours.map(({ entry }) => entry.title),
  );
  const listing = readListing(page.title);
  return neighbours.map((neighbour, i) => {
    const { entry, likeness } = neighbour;
    const code = sharesCode(listing, readListing(entry.title)) ? SHARED_CODE : 0;
    const content = cosines[i]! + LIKENESS * likeness + code;
    return { ...neighbour, content: isSameSite(entry, page) ? content * SAME_SHOP : content };
  });
}
