import { type Box, closest, contains, isHeading, named } from '../page/box';
import type { Line } from '../page/lines';
import { anyOf } from '../page/plain-text';
import { isProse, lengthOf } from './prose';

const isAboutArticle =
  named(`caption, credits?, byline, author, bio, meta, date, timestamp, dateline, tags, promo, gallery, slideshow,
  disclaimer, cta`);
const POINTER = anyOf(
  `read (?:more|also|next), related, see also, also read, more, watch, source, photo, image, tags, filed under`,
  '^',
  '\\b[\\w ]{0,12}:',
);

const isListed = (box: Box): boolean => /^(pre|li|dl|thead|tbody)$/.test(box.tag);

/** What an article may begin or end with. Other scraps at its edges belong to the site. */
const isSubstance = (line: Line): boolean =>
  isProse(line) || (line.linkShare === 0 && closest(line.box, isListed, 1) !== undefined);

/** Prose counts for a container; links and scraps count against it. */
function worthOf(line: Line): number {
  const length = lengthOf(line);
  if (isProse(line)) return length * (1 - line.linkShare);
  return line.linkShare > 0.5 ? -length * 0.5 - 10 : -5;
}

/** The box in which a page's prose is concentrated. */
export function findBody(lines: Line[], boxes: Box[]): Box {
  const worth = new Float64Array(boxes.length);
  for (const line of lines) worth[line.box.index]! += worthOf(line);
  for (const box of boxes.toReversed())
    if (box.parent) worth[box.parent.index]! += worth[box.index]!;
  let body = boxes.reduce((best, box) => (worth[box.index]! > worth[best.index]! ? box : best));
  const enough = worth[body.index]! * 0.85;
  for (const box of boxes.slice(body.index + 1, body.last + 1)) {
    const holdsLines = () => lines.filter((line) => contains(box, line.box)).length > 1;
    if (worth[box.index]! >= enough && enough > 0 && holdsLines()) body = box;
  }
  return body;
}

/** The lines of an article's body, without captions, bylines and pointers to other pages. */
export function articleLines(lines: Line[], body: Box, title?: Box): Line[] {
  const isExtra = (box: Box): boolean =>
    box === title ||
    (box.size < body.size * 0.4 && (box.tag === 'figcaption' || isAboutArticle(box)));
  const kept = lines.filter((line) => {
    if (!contains(body, line.box)) return false;
    if (closest(line.box, (box) => box === body || isExtra(box)) !== body) return false;
    if (line.linkShare > 0.8 && !closest(line.box, isHeading, 2)) return false;
    return !(line.linkShare > 0.3 && POINTER.test(line.text));
  });
  return kept.slice(kept.findIndex(isSubstance), kept.findLastIndex(isSubstance) + 1);
}
