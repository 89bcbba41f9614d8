import type { Product } from '@/library/records/page';
import type { Card } from '../links/cards';
import { type Box, distance } from '../page/box';
import type { Thing } from '../page/things';
import type { Survey } from '../survey';
import { type BuySigns, findBuySigns } from './buy-signs';
import { currencyOf } from './currency';
import { type DeclaredProduct, type Offer, readDeclaredProduct } from './declared-product';
import { findNeighbours } from './neighbours';
import { choosePrice, POSSIBLE, type RatedPrice, ratePrices, SURE } from './own-price';

/** The one product that a page sells. */
export interface Sale {
  offer: Pick<Product, 'price' | 'currency' | 'availability'>;
  /** Its schema.org items. */
  items: Thing[];
}

interface Evidence extends DeclaredProduct, BuySigns {
  rated: RatedPrice[];
  /** Other products in the body of the page. */
  listed: Card[];
}

const PRODUCT_ADDRESS =
  /\/(?:dp|pd|ip|itm|prod|produ[ck]t[os]?|produit|prodotto|tovar)\/.|\/(?:p|item)\/.*\d{4}|[?&](?:pid|product_?id|sku)=/i;
const NEAR_TITLE = 1500;
const NEAR_PRICE = 500;
const LISTING_SIZE = 4;

function gather(survey: Survey): Evidence {
  const { page, title, furniture } = survey;
  const declared = readDeclaredProduct(page, title.text);
  const neighbours = findNeighbours(survey);
  const inNeighbour = new Uint8Array(page.boxes.length);
  for (const { box } of neighbours) inNeighbour.fill(1, box.index, box.last + 1);
  const isNeighbour = (box: Box): boolean => inNeighbour[box.index] === 1;
  const fromTitle = (box: Box): number => (title.box ? distance(box, title.box) : Infinity);
  const signs = findBuySigns(
    page.boxes.filter(
      (box) => !isNeighbour(box) && (!furniture[box.index] || fromTitle(box) < 300),
    ),
  );
  const rated = ratePrices(survey, {
    offers: declared.offers,
    buttons: signs.buttons,
    isNeighbour,
  });
  const isNear = (box: Box): boolean =>
    fromTitle(box) < NEAR_TITLE || (!!rated[0] && distance(box, rated[0].box) < NEAR_PRICE);
  return {
    ...declared,
    rated,
    buttons: signs.buttons.filter(isNear),
    soldOut: signs.soldOut.filter(isNear),
    inStock: signs.inStock.filter(isNear),
    listed: neighbours.filter((card) => !furniture[card.box.index]),
  };
}

function sellsOneProduct({ page }: Survey, evidence: Evidence): boolean {
  const { items, offers, rated, buttons, soldOut, inStock, listed } = evidence;
  const [best] = rated;
  const rating = best?.rating ?? 0;
  const isTyped = /^(og:)?product(\.item)?$/i.test(page.meta('og:type')[0] ?? '');
  const isDeclared = items.length > 0 || isTyped;
  const isAddressed = PRODUCT_ADDRESS.test(page.url.pathname + page.url.search);
  const hasCounter = buttons.length + soldOut.length + inStock.length > 0;
  const rivals = new Set(rated.filter((price) => price.rating > rating - 1).map((p) => p.amount));
  if (listed.length >= LISTING_SIZE && rating < SURE && !isAddressed) return false;
  if (page.things(/Article$|Posting$/).length && !buttons.length && !isTyped) return false;
  if (isDeclared && (offers.length || rating > POSSIBLE || hasCounter)) return true;
  if (isAddressed && (hasCounter || rating > POSSIBLE + 1 || listed.length)) return true;
  if (rivals.size > 2) return false;
  return rating > (hasCounter ? SURE - 1 : SURE);
}

/** Metadata goes stale: a working buy button, with no word of being sold out, outweighs it. */
function availabilityOf({ offers, buttons, soldOut, inStock }: Evidence): Offer['availability'] {
  const stated = offers.map((offer) => offer.availability);
  const canBuy = buttons.length > 0 || inStock.length > 0;
  if (stated.includes('InStock')) return 'InStock';
  if (stated.includes('OutOfStock')) return canBuy && !soldOut.length ? 'InStock' : 'OutOfStock';
  return soldOut.length && !canBuy ? 'OutOfStock' : 'InStock';
}

export function readSale(survey: Survey): Sale | undefined {
  const evidence = gather(survey);
  const { items, offers, rated } = evidence;
  if (!sellsOneProduct(survey, evidence)) return undefined;
  const price = choosePrice(rated, offers);
  const sign = rated.find((each) => each.amount === price && each.sign)?.sign ?? '';
  const offer = offers.find((each) => each.price === price && each.currency);
  const currency =
    offer?.currency ?? currencyOf(sign, survey.regions) ?? offers.find((o) => o.currency)?.currency;
  const availability = availabilityOf(evidence);
  return { items, offer: price ? { price, currency, availability } : { availability } };
}
