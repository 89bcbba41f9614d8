import { FIELD_LIMITS } from '../limits';
import { type Box, closest, isHeading, named } from '../page/box';
import { textOf } from '../page/lines';
import type { PageView } from '../page/page-view';
import { oneLine, shareIn, wordsOf } from '../page/plain-text';
import { textIn } from '../page/things';

export interface Title {
  text: string;
  /** Where the page shows it. */
  box?: Box;
}

const SEPARATOR = /\s+(?:[|–—·•»«/-]|::)\s+|\s*[|｜]\s*/;
const MAX_HEADINGS = 150;
const isNamedTitle = named('title, headline, product ?name, name');
const isSiteName = named('logo, site (?:title|name), navbar brand, blog title');
const isAside = (box: Box): boolean => /^(nav|footer|aside)$/.test(box.tag) || isSiteName(box);

const squeeze = (text: string): string => wordsOf(text).join('');

function namesSite(page: PageView, text: string): boolean {
  const name = squeeze(text);
  const host = page.url.hostname.replace(/^www\./, '');
  const known = [...page.meta('og:site_name', 'application-name'), host, ...host.split('.')];
  return known.some((each) => squeeze(each) === name);
}

function withoutSiteName(page: PageView, title: string): string {
  const parts = title.split(SEPARATOR);
  const [first = '', last = ''] = [parts[0], parts.at(-1)];
  if (parts.length < 2) return title;
  const isSuffix = title.includes('|') && last.length < first.length;
  if (namesSite(page, last) || (isSuffix && !namesSite(page, first))) {
    return title.slice(0, title.lastIndexOf(last)).replace(/[\s|｜–—·•»«/:-]+$/, '') || title;
  }
  return namesSite(page, first) ? title.slice(title.indexOf(parts[1] ?? '', first.length)) : title;
}

/** `/papers/Deep_sea-vents.pdf` gives "Deep sea vents". */
function titleFromAddress({ pathname, hostname }: URL): string {
  let name = pathname.split('/').findLast(Boolean) ?? '';
  try {
    name = decodeURIComponent(name);
  } catch {
    // A stray percent sign stays as it is.
  }
  return (
    name
      .replace(/\.[a-z]{2,5}$/i, '')
      .replace(/[_+-]+/g, ' ')
      .trim() || hostname
  );
}

function declaredTitles(page: PageView): string[] {
  const [item] = page.things(/Article$|Posting$|^VideoObject$/);
  const isFileName = /\.pdf$/i.test(page.document.title);
  return [
    ...page.meta('citation_title', 'og:title', 'twitter:title').slice(0, 1),
    isFileName ? '' : page.document.title,
    textIn(item?.headline ?? item?.name) ?? '',
  ]
    .map((title) => withoutSiteName(page, oneLine(title, FIELD_LIMITS.title)))
    .filter(Boolean);
}

/** The heading that agrees best with the declared titles. */
function findHeading(page: PageView, declared: string[]): (Title & { fit: number }) | undefined {
  let best: (Title & { fit: number }) | undefined;
  let bestScore = 0.55;
  const candidates = page.boxes.filter(
    (box) => box.size > 1 && box.size < FIELD_LIMITS.title && (isHeading(box) || isNamedTitle(box)),
  );
  const ones = candidates.filter((box) => box.tag === 'h1').slice(0, MAX_HEADINGS);
  for (const box of new Set([...ones, ...candidates.slice(0, MAX_HEADINGS)])) {
    const text = textOf(box);
    const fits = declared.map((title) => (shareIn(text, title) + shareIn(title, text)) / 2);
    const fit = Math.max(0, ...fits);
    let score = fit + (box.tag === 'h1' ? 0.6 : isHeading(box) ? 0 : -0.15);
    if (score <= bestScore) continue;
    if (closest(box, isAside, 3) || namesSite(page, text)) score -= 0.7;
    else if (box.linkSize) score -= 0.04;
    if (score > bestScore) [best, bestScore] = [{ text, box, fit }, score];
  }
  return best;
}

export function readTitle(page: PageView): Title {
  const declared = declaredTitles(page);
  const heading = findHeading(page, declared);
  const specific = declared.find((title) => !namesSite(page, title));
  const shown = heading && (heading.fit >= 0.7 || !specific) ? heading.text : undefined;
  const text = shown ?? specific ?? declared[0] ?? titleFromAddress(page.url);
  return { text: oneLine(text, FIELD_LIMITS.title), box: heading?.box };
}
