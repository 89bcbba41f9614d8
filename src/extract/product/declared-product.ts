import type { Product } from '@/library/records/page';
import type { PageView } from '../page/page-view';
import { shareIn } from '../page/plain-text';
import { textIn, textsIn, type Thing, thingsIn } from '../page/things';
import { parseDeclaredAmount } from './amount';
import { currencyCode } from './currency';

export interface Offer extends Pick<Product, 'price' | 'currency' | 'availability'> {
  /** The page's address names this variant. */
  chosen?: boolean;
}

/** What the page's metadata says of its product. */
export interface DeclaredProduct {
  items: Thing[];
  offers: Offer[];
}

const PRODUCT_TYPES = /^(Product(Group|Model)?|IndividualProduct|Vehicle|Car|Book)$/i;
const FORMER_PRICE = /ListPrice|Strikethrough|MSRP|SRP/i;

function availabilityOf(text = ''): Offer['availability'] {
  if (/out.?of.?stock|sold.?out|discontinued|^oos$|unavailable|not.?available/i.test(text)) {
    return 'OutOfStock';
  }
  return /in.?st(ock|ore)|limited|online.?only|(pre|back).?order|available/i.test(text)
    ? 'InStock'
    : undefined;
}

function isChosen(page: PageView, offer: Thing): boolean {
  const query = [...(page.resolve(textIn(offer.url) ?? null)?.searchParams ?? [])];
  return (
    query.length > 0 && query.every(([key, value]) => page.url.searchParams.get(key) === value)
  );
}

function offerOf(page: PageView, offer: Thing): Offer {
  const specification = thingsIn(offer.priceSpecification).find(
    ({ priceType }) => !FORMER_PRICE.test(textIn(priceType) ?? ''),
  );
  const prices = [offer.price, offer.lowPrice, specification?.price, specification?.minPrice];
  return {
    price: prices.flatMap(textsIn).map(parseDeclaredAmount).find(Boolean),
    currency: currencyCode(textIn(offer.priceCurrency ?? specification?.priceCurrency)),
    availability: availabilityOf(textIn(offer.availability)),
    chosen: isChosen(page, offer),
  };
}

function offersOf(page: PageView, item: Thing): Offer[] {
  const holders = [item, ...thingsIn(item.hasVariant)];
  const offers = holders.flatMap((holder) => thingsIn(holder.offers ?? holder.Offers));
  return [...offers, ...offers.flatMap((offer) => thingsIn(offer.offers).slice(0, 20)), item]
    .slice(0, 200)
    .map((offer) => offerOf(page, offer));
}

function metaOffer(page: PageView): Offer {
  const first = (name: string): string | undefined => page.meta(`product:${name}`, `og:${name}`)[0];
  return {
    price: parseDeclaredAmount(first('sale_price:amount') ?? first('price:amount') ?? ''),
    currency: currencyCode(first('price:currency')),
    availability: availabilityOf(first('availability')),
  };
}

/** Pages also declare their neighbours: keeps the items that the title names. */
function ownItems(items: Thing[], title: string): Thing[] {
  const names = items.map((item) => textIn(item.name) ?? '');
  const fits = names.map((name) => (shareIn(name, title) + shareIn(title, name)) / 2);
  const best = Math.max(0, ...fits);
  const distinct = new Set(names.filter(Boolean)).size;
  if (distinct <= 1 && (best > 0 || !distinct) && (distinct || items.length <= 2)) return items;
  return best >= 0.7 ? items.filter((_, index) => fits[index] === best) : [];
}

export function readDeclaredProduct(page: PageView, title: string): DeclaredProduct {
  const items = ownItems(page.things(PRODUCT_TYPES), title);
  const loose = page.things(/^(Aggregate)?Offer$/);
  const offers = [
    ...items.slice(0, 20).flatMap((item) => offersOf(page, item)),
    ...(loose.length === 1 ? loose.map((offer) => offerOf(page, offer)) : []),
    metaOffer(page),
  ].filter((offer) => offer.price ?? offer.availability);
  const chosen = offers.filter((offer) => offer.chosen);
  return { items, offers: chosen.length ? chosen : offers };
}
