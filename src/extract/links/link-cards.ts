import type { LinkCard } from '../extracted';
import { FIELD_LIMITS } from '../limits';
import { contains, hasRel } from '../page/box';
import { linesOf } from '../page/lines';
import { anyOf, oneLine, shareIn, wordsOf } from '../page/plain-text';
import { currencyOf } from '../product/currency';
import type { Survey } from '../survey';
import { addressOf, type Card, countPeers } from './cards';

const NOT_CONTENT_PATH = anyOf(
  `log-?(?:in|out|on), sign-?(?:in|out|up), register, (?:my-?)?accounts?, profile, users?, u, members?, authors?, settings, password,
  cart, basket, checkout, wishlist, subscribe, unsubscribe, subscriptions?, newsletters?, privacy(?:-policy)?, terms(?:-of-\\w+)?, cookies?(?:-policy)?,
  contact(?:-us)?, about(?:-us)?, help, faqs?, legal, policies, returns, delivery, shipping, customer-(?:services?|reviews), sellers?,
  tags?, tagged, search, share, sharer, intent, ads?, adclick, aclk, click, sponsored`,
  '/',
  '(?:[/.]|$)',
);
const INDEX_PATH = /^\/?$|\/(?:category|categories|collections|topics|page)\/[^/]*\/?$/i;
const FILE_PATH = /\.(?:jpe?g|png|gif|webp|svg|zip|exe|dmg|mp[34]|xml|rss)$/i;
const ADVERT_HOST = /(?:^|\.)(?:ads?|adclick|doubleclick|googleadservices|taboola|outbrain)\./i;
const ADVERT_LABEL =
  /^(?:ad|advertisement|sponsored(?: by .*| content| post)?|promoted|paid (?:content|post)|anzeige|publicité|publicidad|реклама|广告)$/i;
const CALL_TO_ACTION = anyOf(
  `(?:read|learn|see|view|show|load|browse|find out|discover) (?:more|all|(?:the|our) full), more about, get started, continue reading, click here, shop (?:now|all), sign (?:in|up),
  log in, subscribe, add to, skip to, back to, go to, \\d+ (?:comments|reviews|replies), https?:, \\d[.,]\\d \\D{2,8} 5\\b, \\S+ said:`,
  '^',
);

/** Any one sign of a card is also found on links to a site's services. */
const MIN_SIGNS = 2;

function leadsToContent({ url, link, title }: Card): boolean {
  if (hasRel(link, 'sponsored') || hasRel(link, 'author') || hasRel(link, 'tag')) return false;
  if (ADVERT_HOST.test(url.hostname) || CALL_TO_ACTION.test(title)) return false;
  if (INDEX_PATH.test(url.pathname) && !/[?&](?:p|id)=/.test(url.search)) return false;
  return !NOT_CONTENT_PATH.test(url.pathname) && !FILE_PATH.test(url.pathname);
}

function linkCardOf(
  card: Card,
  inSet: boolean,
  { prices, regions, furniture }: Survey,
): LinkCard | undefined {
  const lines = linesOf(card.box, (box) => box.tag === 'button').map((line) => line.text);
  if (lines.some((text) => ADVERT_LABEL.test(text))) return undefined;
  const price = prices.find(
    ({ box, role, before, after }) =>
      role === 'current' && contains(card.box, box) && (before + after).length < 20,
  );
  const excerpt = lines.find((text) => text.length >= 40 && !text.includes(card.title)) ?? '';
  // A menu entry has a word or two and nothing else.
  const minWords = price ? 1 : card.headed ? (excerpt ? 2 : 3) : 4;
  if (wordsOf(card.title).length < minWords || !/\p{L}/u.test(card.title)) return undefined;
  const slug =
    card.url.pathname
      .replace(/(?:\.\w+|\/)$/, '')
      .split('/')
      .at(-1) ?? '';
  const signs = [
    card.headed,
    inSet,
    furniture[card.link.index] === 'related',
    shareIn(slug, card.title) >= 0.5 || /\d{5}/.test(slug),
    price ?? excerpt,
  ];
  if (signs.filter(Boolean).length < MIN_SIGNS) return undefined;
  return {
    url: card.url.href,
    kind: price ? 'product' : 'article',
    title: oneLine(card.title, FIELD_LIMITS.title),
    excerpt: oneLine(excerpt, FIELD_LIMITS.excerpt),
    tags: [],
    product: price && { price: price.amount, currency: currencyOf(price.sign, regions) },
  };
}

/** The articles and products that a page offers, each described by its own card. */
export function readLinkCards(survey: Survey): LinkCard[] {
  const links = new Map<string, LinkCard>();
  const cards = survey.cards
    .filter((card) => (survey.furniture[card.link.index] ?? 'related') === 'related')
    .filter(leadsToContent)
    .sort((a, b) => Number(b.headed) - Number(a.headed));
  const peers = countPeers(cards);
  for (const card of cards) {
    if (links.has(addressOf(card.url))) continue;
    const link = linkCardOf(card, peers(card) > 2, survey);
    if (link) links.set(addressOf(card.url), link);
    if (links.size >= FIELD_LIMITS.links) break;
  }
  return [...links.values()];
}
