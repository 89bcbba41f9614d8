import { type Box, named } from '../page/box';
import { textOf } from '../page/lines';
import type { PageView } from '../page/page-view';
import { textIn, WORKS } from '../page/things';

const DATE_METAS = `article:published_time citation_publication_date citation_date parsely-pub-date
  pubdate publishdate publish-date dc.date.issued dcterms.created dc.date date`.split(/\s+/);
const isDate = named('date, published, pubdate, dateline, timestamp, posted, byline');
const EARLIEST = Date.UTC(1800, 0);
const DAY = 86_400_000;

/** A date without a zone is read as UTC, so that it is the same on every computer. */
function parseDate(text: string): number {
  const short = text.slice(0, 80);
  const stamp = /\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::[\d.]+)?(Z|[+-]\d\d:?\d\d)?/.exec(short);
  if (stamp) return Date.parse(stamp[0].replace(' ', 'T') + (stamp[1] ? '' : 'Z'));
  const yearFirst = /(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)(?!\d)/.exec(short)?.slice(1);
  const dayFirst = /(\d\d?)\.(\d\d?)\.(\d{4})/.exec(short)?.slice(1).reverse();
  const [year = 0, month = 0, day = 0] = (yearFirst ?? dayFirst ?? []).map(Number);
  if (year) return month <= 12 && day <= 31 ? Date.UTC(year, month - 1, day) : NaN;
  const spelled = /[a-z]{3,9}\.? \d\d?,? \d{4}|\d\d? [a-z]{3,9},? \d{4}/i.exec(
    short.replace(/(?<=\d)(?:st|nd|rd|th)/, ''),
  );
  return spelled ? Date.parse(`${spelled[0]} UTC`) : NaN;
}

export function readPublishedAt(page: PageView, content: Box[]): number | undefined {
  const [work] = page.things(WORKS);
  const shown = content.filter((box) => box.size < 80 && (box.tag === 'time' || isDate(box)));
  return [
    textIn(work?.datePublished ?? work?.uploadDate ?? work?.dateCreated) ?? '',
    ...page.meta(...DATE_METAS),
    ...shown.slice(0, 3).map((box) => box.element.getAttribute('datetime') ?? textOf(box)),
    page.url.pathname,
  ]
    .map(parseDate)
    .find((time) => time > EARLIEST && time < Date.now() + DAY);
}
