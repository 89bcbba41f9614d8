import { FIELD_LIMITS } from '../limits';
import { readJsonLd } from './json-ld';
import { readMicrodata } from './microdata';
import { type Outline, readOutline } from './outline';
import { shareIn } from './plain-text';
import { selectSome } from './select-some';
import { hasType, textIn, textsIn, type Thing } from './things';

/** What a page shows and what it declares, read once for all the steps of extraction. */
export interface PageView extends Outline {
  document: Document;
  url: URL;
  /** The values of the `meta` elements with these names, in the order of the names. */
  meta(...names: string[]): string[];
  /** The top-level schema.org items of these types. */
  things(types: RegExp): Thing[];
  /** An address on the page as an absolute http(s) URL. */
  resolve(href: string | null): URL | undefined;
}

function parseUrl(href: string, base?: URL): URL | undefined {
  try {
    return new URL(href, base);
  } catch {
    return undefined;
  }
}

function readMeta(document: Document): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const meta of selectSome(document, 'meta[name], meta[property], meta[http-equiv]')) {
    const content = meta.getAttribute('content');
    const names = ['property', 'name', 'http-equiv'].map((key) => meta.getAttribute(key));
    for (const name of new Set(names.map((each) => each?.toLowerCase()))) {
      if (name && content) values.set(name, [...(values.get(name) ?? []), content]);
    }
  }
  return values;
}

/** A single-page application may leave the `meta` elements of an earlier page in place. */
function isLeftOver(meta: Map<string, string[]>, title: string, url: URL): boolean {
  const [address, name] = ['og:url', 'og:title'].map((key) => textIn(meta.get(key)));
  const claimed = address && parseUrl(address, url);
  if (!claimed || !name) return false;
  const isElsewhere = claimed.pathname !== url.pathname || !url.search.includes(claimed.search);
  return isElsewhere && shareIn(name, title.slice(0, FIELD_LIMITS.title)) < 0.5;
}

export function viewPage(document: Document, address: string): PageView {
  const outline = readOutline(document);
  const url = parseUrl(address) ?? new URL('about:blank');
  const baseHref = document.querySelector('base[href]')?.getAttribute('href');
  const base = parseUrl(baseHref ?? '', url) ?? url;
  const meta = readMeta(document);
  if (isLeftOver(meta, document.title, url)) meta.clear();
  const things = [...readJsonLd(document), ...readMicrodata(document, outline.boxes)];
  return {
    ...outline,
    document,
    url,
    meta: (...names) => names.flatMap((name) => textsIn(meta.get(name))),
    things: (types) => things.filter((thing) => hasType(thing, types)),
    resolve(href) {
      const target = href && href.length <= FIELD_LIMITS.url ? parseUrl(href, base) : undefined;
      const usable = target && /^https?:$/.test(target.protocol) && !target.username;
      return usable && target.href.length <= FIELD_LIMITS.url ? target : undefined;
    },
  };
}
