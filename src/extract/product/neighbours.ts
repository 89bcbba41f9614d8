import type { Card } from '../links/cards';
import { contains } from '../page/box';
import type { Survey } from '../survey';

const lookOf = ({ link }: Card): string =>
  `${link.parent?.tag} ${link.parent?.names} ${link.names}`;

/** The cards of other products. They come in sets, unlike a link that stands near the page's price. */
export function findNeighbours({ cards, prices }: Survey): Card[] {
  const priced = cards.filter((card) => prices.some((price) => contains(card.box, price.box)));
  const targets = new Map<string, Set<string>>();
  for (const card of priced) {
    targets.set(
      lookOf(card),
      (targets.get(lookOf(card)) ?? new Set<string>()).add(card.url.pathname + card.url.search),
    );
  }
  return priced.filter((card) => (targets.get(lookOf(card))?.size ?? 0) > (card.headed ? 1 : 2));
}
