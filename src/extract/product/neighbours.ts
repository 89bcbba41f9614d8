import { type Card, countPeers } from '../links/cards';
import { contains } from '../page/box';
import type { Survey } from '../survey';

/** The cards of other products. They come in sets, unlike a link that stands near the page's price. */
export function findNeighbours({ cards, prices }: Survey): Card[] {
  const priced = cards.filter((card) => prices.some((price) => contains(card.box, price.box)));
  const peers = countPeers(priced);
  return priced.filter((card) => peers(card) > (card.headed ? 1 : 2));
}
