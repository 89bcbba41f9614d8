import { type Box, childBoxes, contains, isHeading, named } from '../page/box';
import { textOf } from '../page/lines';
import type { Outline } from '../page/outline';
import { anyOf, shareIn } from '../page/plain-text';

/**
 * What surrounds the content. `chrome` is the site's own; `related` points to other pages;
 * `comments` are the readers' words, which on a forum are the content.
 */
export type Furniture = 'chrome' | 'related' | 'comments';

const CHROME_TAGS = /^(nav|dialog|menu)$/;
const isNotice =
  named(`cookies? ?(?:banner|notice|bar|consent|law|policy|popup|message|notification|settings|wrapper|container|disclaimer),
  consent, gdpr, onetrust, cky, cmplz, cybot`);
const isChrome =
  named(`nav, navbar, navigation, menu, menubar, megamenu, submenu, subnav, topbar, toolbar,
  footer, contentinfo, masthead, breadcrumbs?, pagination, pager, skip, drawer, offcanvas, minicart, mini cart,
  dialog, alertdialog, modal, popup, lightbox, tool ?tip, newsletter, subscribe, signup, login,
  share, sharing, sharedaddy, socials?(?! (?:media )?embed), ads?(?! listing), advert, advertisement, adsbygoogle,
  sponsored, taboola, outbrain, toc, filters?, facets?, copyright, signature, announcement bar`);
const isRelated =
  named(`sidebar, side bar, complementary, related, relatedposts, recommended, recommendations?, recirc, recirculation, trending,
  popular, most read, more stories, read next, upsells?, cross ?sells?, recently viewed, similar, also (?:like|bought|viewed)`);
const isComments = named('comments?, commentlist, disqus, respond, replies');
const isHeader = named('header, banner');
const RELATED_HEADING = anyOf(
  `related, you (?:may|might) (?:also )?(?:like|enjoy|be interested), more (?:from|stories|like this|articles), recommended, recently viewed,
  read (?:next|more|also), most (?:read|popular), popular (?:posts|articles|stories), trending, similar (?:items|products|articles|threads),
  (?:recent|latest) (?:posts|articles), customers (?:who|also), frequently bought, ähnliche, das könnte, kunden kauften, vous aimerez, [àa] lire aussi,
  también te, productos relacionados, leia também, читайте также, похожие, 相关, 関連`,
  '^',
);
const COOKIE_NOTICE =
  /\b(?:uses?|using|verwende[nt]|utilis\w+|utiliza\w*|use of) (?:\S+ ){0,2}cookies\b/i;
const MAX_HEADING_SIZE = 60;

const plainSize = (box: Box): number => box.size - box.linkSize;

function opensWithRelatedHeading(box: Box): boolean {
  if (!box.block || box.linkSize < box.size * 0.15) return false;
  let first = childBoxes(box).find((child) => child.size);
  while (first && !isHeading(first) && first.size < MAX_HEADING_SIZE) {
    first = childBoxes(first).find((child) => child.size);
  }
  return !!first && first.size < MAX_HEADING_SIZE && RELATED_HEADING.test(textOf(first));
}

/** A notice under any name: a short text about cookies, with something to press. */
function asksAboutCookies(box: Box, boxes: Box[]): boolean {
  if (!box.block || box.size < 30 || box.size > 600 || box.last - box.index > 30) return false;
  const hasButton = boxes.slice(box.index, box.last + 1).some((inner) => inner.tag === 'button');
  return hasButton && COOKIE_NOTICE.test(textOf(box));
}

/** Documentation makes a section's id from its heading, which may well be "Menu" or "Filters". */
function isNamedAfterHeading(box: Box): boolean {
  const heading = isHeading(box) ? box : childBoxes(box).find((child) => child.size);
  if (!heading || !isHeading(heading) || box.linkSize > box.size * 0.3) return false;
  const id = box.element.getAttribute('id');
  return !!id && shareIn(textOf(heading), id) === 1;
}

function kindOf(box: Box, title: Box | undefined): Furniture | undefined {
  if (box.tag === 'footer' || (isChrome(box) && !isNamedAfterHeading(box))) return 'chrome';
  if (box.tag === 'header' || isHeader(box)) {
    const beforeTitle = title ? box.index < title.index : box.offset < 200;
    if (beforeTitle && (box.linkSize > box.size * 0.4 || !box.parent?.parent)) return 'chrome';
  }
  if (isComments(box)) return 'comments';
  if (box.tag === 'aside' || isRelated(box) || opensWithRelatedHeading(box)) return 'related';
  return undefined;
}

/** Says for each box, by its index, which furniture it is part of. */
export function findFurniture({ root, boxes }: Outline, title?: Box): (Furniture | undefined)[] {
  const furniture = new Array<Furniture | undefined>(boxes.length).fill(undefined);
  const main = boxes.find((box) => box.tag === 'main' && box.size > 200);
  // A name such as "with-sidebar" also sits on what wraps the content.
  const wrapsContent = (box: Box): boolean => [title, main].some((at) => at && contains(box, at));
  const isMostOfPage = (box: Box): boolean =>
    plainSize(box) > Math.max(plainSize(root) * 0.5, 600) || box.size > root.size * 0.9;
  for (let index = 1; index < boxes.length; index++) {
    const box = boxes[index] as Box;
    if (!box.size || /^(pre|code)$/.test(box.tag)) {
      index = box.last;
      continue;
    }
    const isCertain = CHROME_TAGS.test(box.tag) || isNotice(box) || asksAboutCookies(box, boxes);
    const kind = isCertain ? 'chrome' : kindOf(box, title);
    if (!kind || kind === furniture[index] || wrapsContent(box)) continue;
    if (!isCertain && kind !== 'comments' && box.tag !== 'footer' && isMostOfPage(box)) continue;
    furniture.fill(kind, index, box.last + 1);
    if (kind === 'chrome') index = box.last;
  }
  return furniture;
}
