import { type Box, closest, contains, named } from '../page/box';
import type { PageView } from '../page/page-view';
import { anyOf } from '../page/plain-text';
import { barePriceIn, pricesIn, priceTextOf, type WrittenPrice } from './price-text';

export interface ShownPrice extends WrittenPrice {
  box: Box;
  /** `former` is struck out or a list price; `other` is an instalment, a saving, shipping… */
  role: 'current' | 'former' | 'other';
}

const MAX_BOX_SIZE = 90;
const MAX_PRICES = 600;
const LABEL_SIZE = 30;

export const isNamedPrice = named(
  '\\w*(?:price|preis|prix|precio|prezzo|preco|prijs|pris|cena)\\w*, amount, money, cost',
);
const isNamedFormer =
  named(`old, oldprice, was, wasprice, strike\\w*, crossed, line through, compare, rrp, msrp, uvp, list ?price,
  original, previous, before, former`);
const isNamedOther =
  named(`shipping, delivery, instal+ments?, monthly, financ\\w+, klarna, afterpay, affirm, savings?, save,
  unit ?price, per unit, base ?price unit, subtotal, minicart`);

const FORMER_LABEL = anyOf(
  `was, rrp, msrp, m\\.?r\\.?p, list price, reg(?:ular|\\.)?(?: price)?, retail(?: price)?, originally, (?:original|old|typical) price, compare at,
  uvp, statt, vorher, antes, avant, au lieu de, prezzo consigliato, adviesprijs, ord\\.? ?pris, 原价, 定価`,
  '(?:^|[^a-z])',
  '[\\s:.*]*$',
);
const OTHER_LABEL = anyOf(
  `sav(?:e|ings?)(?: up to)?, shipping, delivery, postage, (?:orders?|purchases?) (?:over|above|of), over, spend, (?:payments?|instal+ments?) of,
  \\d ?x(?: de)?, as low as .*month, deposit, worth, versand(?:kosten)?, sparen, livraison, [ée]conomisez, env[ií]o, ahorras?, risparmi, spedizione, frete,
  доставка, экономия, 送料, \\+, -(?=$)`,
  '(?:^|[^a-z])',
  '(?: from| only| ab| for)?[\\s:]*$',
);
const OTHER_SUFFIX = anyOf(
  `(?:/|per|a|al|par|pro|im) ?(?:mo|month|week|wk|monat|mois|mes|mese|mån|мес|kg|100 ?(?:g|ml)|l|litre|oz|lb|count)\\b, monthly, mtl, off\\b,
  (?:for )?(?:shipping|delivery|postage), versand, de (?:livraison|réduction), rabatt, cashback, or more`,
  '^[\\s*]*',
);

function isStruck(box: Box, view: Window | null): boolean {
  if (/^(del|s|strike)$/.test(box.tag)) return true;
  const style = view?.getComputedStyle(box.element).textDecorationLine;
  return `${style} ${box.element.getAttribute('style')}`.includes('line-through');
}

/** Takes in a label that stands in an element of its own beside the price. */
function withLabels(price: WrittenPrice, box: Box): WrittenPrice {
  const isWider = (outer: Box): boolean => outer.size > box.size;
  const row = closest(box, isWider, 4);
  if (!row || row.size > box.size + LABEL_SIZE * 2) return price;
  const wider = pricesIn(priceTextOf(row)).find(({ amount }) => amount === price.amount);
  if (!wider) return price;
  return { ...wider, after: box.block ? price.after : wider.after };
}

function roleOf(price: WrittenPrice, box: Box, view: Window | null): ShownPrice['role'] {
  const near = (test: (box: Box) => boolean): boolean =>
    Boolean(closest(box, (outer) => outer.size <= box.size + LABEL_SIZE && test(outer), 3));
  const { before, after } = withLabels(price, box);
  if (closest(box, (outer) => isStruck(outer, view), 3)) return 'former';
  if (OTHER_LABEL.test(before) || OTHER_SUFFIX.test(after) || near(isNamedOther)) return 'other';
  const isOnlyPrice = (outer: Box): boolean => pricesIn(priceTextOf(outer)).length <= 1;
  const hasFormerName = near((outer) => isNamedFormer(outer) && isOnlyPrice(outer));
  return FORMER_LABEL.test(before) || hasFormerName ? 'former' : 'current';
}

const hasOwnDigits = (box: Box): boolean =>
  box.children.some((child) => typeof child === 'string' && /\d/.test(child));

/** The smallest box around some digits that reads as a price, with its cents and currency. */
function readAround(digits: Box): [Box, WrittenPrice[]] {
  let found: [Box, WrittenPrice[]] = [digits, []];
  for (let box: Box | undefined = digits; box && box.size <= MAX_BOX_SIZE; box = box.parent) {
    if (box !== digits && box.size > digits.size + 8) break;
    const text = priceTextOf(box);
    const prices = pricesIn(text);
    const [known] = found[1];
    const addsCents = prices.length === 1 && known && prices[0]?.amount !== known.amount;
    if (known?.sign ? addsCents : prices.length) found = [box, prices];
    else if (!known?.sign && closest(box, isNamedPrice, 1) && barePriceIn(text).length) {
      found = [box, barePriceIn(text)];
    }
  }
  const [bare] = found[1][0]?.sign ? [] : barePriceIn(priceTextOf(digits));
  const labelled = bare && withLabels(bare, digits);
  return labelled?.sign ? [digits, [labelled]] : found;
}

/** Every price that the page shows, in document order. */
export function findShownPrices({ boxes, document }: PageView): ShownPrice[] {
  const shown: ShownPrice[] = [];
  const done = new Set<Box>();
  for (const digits of boxes) {
    if (digits.size > MAX_BOX_SIZE || !hasOwnDigits(digits)) continue;
    const [box, prices] = readAround(digits);
    if (done.has(box)) continue;
    done.add(box);
    for (const price of prices) {
      shown.push({ ...price, box, role: roleOf(price, box, document.defaultView) });
    }
    if (shown.length >= MAX_PRICES) break;
  }
  // In `<p><s>$59</s> $39</p>` the first price is found twice, and only the inner box tells its role.
  return shown.filter(
    ({ box, amount }) =>
      !shown.some(
        (inner) => inner.amount === amount && inner.box !== box && contains(box, inner.box),
      ),
  );
}
