import { type Box, childBoxes, closest, contains, isHeading, named } from '../page/box';
import { textOf } from '../page/lines';
import type { PageView } from '../page/page-view';

/** A box that stands for another page. */
export interface Card {
  box: Box;
  link: Box;
  url: URL;
  title: string;
  /** The title is marked as one, by a heading or a name. */
  headed: boolean;
}

const MAX_CARD_SIZE = 900;
const MAX_CARDS = 1500;
const MIN_TITLE_SIZE = 4;
const MIN_PLAIN_LINK_SIZE = 12;
const RIVAL_REACH = [1, 2, 3, 4, 5, 6, 7, 8];
const isTitle = named('title, headline, name, heading, titleline');

export const addressOf = (url: URL): string =>
  url.host + url.pathname.replace(/\/$/, '') + url.search;

function markedTitleOf(link: Box, boxes: Box[]): Box | undefined {
  const inside = boxes.slice(link.index, link.last + 1).filter((box) => box.size >= MIN_TITLE_SIZE);
  const around = closest(link, (box) => isHeading(box) || isTitle(box), 2);
  const fillsTitle = around && around.size <= link.size * 1.5;
  return inside.find(isHeading) ?? inside.find(isTitle) ?? (fillsTitle ? link : undefined);
}

/** The first real line of a link that wraps a whole card, or the link itself. */
function leadingPart(link: Box): Box {
  const parts = childBoxes(link).filter((box) => box.size >= MIN_PLAIN_LINK_SIZE);
  const isSplit = parts.some((box) => box.block) || parts.length > 1;
  return isSplit && parts[0] ? leadingPart(parts[0]) : link;
}

function isInRunningText(link: Box): boolean {
  const siblings = closest(link, (box) => box.block)?.children.slice(0, 50) ?? [];
  return (
    siblings
      .filter((child) => typeof child === 'string')
      .join('')
      .trim().length > 25
  );
}

function cardOf(page: PageView, link: Box): Card | undefined {
  if (link.tag !== 'a' || link.size < MIN_TITLE_SIZE || link.size > MAX_CARD_SIZE) return undefined;
  const marked = markedTitleOf(link, page.boxes);
  if (!marked && (link.size < MIN_PLAIN_LINK_SIZE || isInRunningText(link))) return undefined;
  const url = page.resolve(link.element.getAttribute('href'));
  if (!url || addressOf(url) === addressOf(page.url)) return undefined;
  return { box: link, link, url, title: textOf(marked ?? leadingPart(link)), headed: !!marked };
}

/** Widens a card from its link until it would take in another card or the page's own title. */
function widen(card: Card, index: number, cards: Card[], title?: Box): void {
  const isRival = (other?: Card): boolean =>
    !!other && other.url.href !== card.url.href && (other.headed || !card.headed);
  const [before, after] = [-1, 1].map(
    (way) => RIVAL_REACH.map((steps) => cards[index + way * steps]).find(isRival)?.link,
  );
  const fits = (box: Box): boolean =>
    box.size <= MAX_CARD_SIZE && ![before, after, title].some((at) => at && contains(box, at));
  while (card.box.parent?.parent && fits(card.box.parent)) card.box = card.box.parent;
}

/** Tells for a card how many pages are linked in its style, among these cards. */
export function countPeers(cards: Card[]): (card: Card) => number {
  const styleOf = ({ link }: Card): string =>
    [link.parent?.tag, link.parent?.names, link.names].join();
  const targets = new Map(cards.map((card) => [styleOf(card), new Set<string>()]));
  for (const card of cards) targets.get(styleOf(card))?.add(addressOf(card.url));
  return (card) => targets.get(styleOf(card))?.size ?? 0;
}

export function findCards(page: PageView, title?: Box): Card[] {
  const cards: Card[] = [];
  for (const box of page.boxes) {
    const card = cardOf(page, box);
    if (card && cards.push(card) >= MAX_CARDS) break;
  }
  cards.forEach((card, index) => widen(card, index, cards, title));
  return cards;
}
