import { type Box, closest, named } from '../page/box';
import type { Line } from '../page/lines';
import { anyOf } from '../page/plain-text';
import { proseIn } from './prose';

const isCaption = named('caption, credits?');
const isAboutPoster =
  named(`user (?:extras|details|info|title|banner|stats), author (?:pane|info|stats), postprofile, badges?, reputation,
  reactions?, likes?, votes?, voting, actions?, controls`);
const CONTROL = anyOf(
  `(?:read|learn|see|view|show|load|shop|explore) (?:more|all|less|now|details), add to \\S+(?: \\S+)?, quick (?:view|shop|add), (?:choose|select) options,
  buy now, compare, sort by.*, get started, sign (?:in|up), log in, reply, quote, share, report, edit, follow, copy, next, previous, back to top,
  \\d+ (?:likes?|reviews?), (?:regular|sale|unit) price`,
  '^',
  '\\W*$',
);

function withoutRepeats(lines: Line[]): Line[] {
  const seen = new Set<string>();
  return lines.filter(({ text }) => !seen.has(text) && seen.add(text));
}

/** The lines of a page that has no single body: a listing, a thread, a product or a landing page. */
export function sectionLines(all: Line[], isThread: boolean, title?: Box): Line[] {
  const fromTitle = all.filter((line) => !title || line.box.last >= title.index);
  const lines = proseIn(fromTitle) >= proseIn(all) * 0.6 ? fromTitle : all;
  const isExtra = (box: Box): boolean =>
    box.size < 300 && (isThread ? isAboutPoster(box) : isCaption(box) && !box.linked);
  return withoutRepeats(lines).filter(({ text, box }) => {
    if (!/\p{L}|\p{Sc}|\d{5}/u.test(text) || CONTROL.test(text)) return false;
    return !closest(box, isExtra, 4);
  });
}
