import { languageOf, resolveUrl } from './entry';
import { isInline, oneLine, scanMarkup } from './markup';

/** What the background can learn from a page's source, having no DOM to extract from. */
export interface WebPage {
  title: string;
  description: string;
  text: string;
  language?: string;
  feedUrls: string[];
  /** It asks not to be indexed, or asks for a password. */
  isPrivate: boolean;
}

const FEED_TYPE = /^application\/((rss|atom|rdf)\+xml|feed\+json)/i;
const FURNITURE = /^(aside|button|footer|nav|noscript|script|select|style|svg|template|title)$/;
const MIN_PARAGRAPH = 60;
const MAX_LINK_SHARE = 0.5;
const MAX_TEXT = 100_000;

export function readWebPage(html: string, url: string): WebPage {
  const page: WebPage = { title: '', description: '', text: '', feedUrls: [], isPrivate: false };
  const paragraphs: { text: string; isMain: boolean }[] = [];
  let [base, block, linked] = [url, '', 0];
  let [furniture, main] = [0, 0];
  let [isInLink, isInTitle] = [false, false];

  function cross(tag: string, step: 1 | -1): void {
    if (tag === 'a') isInLink = step > 0;
    if (isInline(tag)) return;
    const text = oneLine(block);
    if (text.length >= MIN_PARAGRAPH && linked < block.length * MAX_LINK_SHARE) {
      paragraphs.push({ text, isMain: main > 0 });
    }
    [block, linked] = ['', 0];
    isInTitle = tag === 'title' && step > 0 && !page.title;
    if (FURNITURE.test(tag)) furniture = Math.max(0, furniture + step);
    if (tag === 'article' || tag === 'main') main = Math.max(0, main + step);
  }

  scanMarkup(html, 'html', {
    open(tag, { href, rel = '', type = '', lang, name, property, content = '' }) {
      cross(tag, 1);
      const meta = tag === 'meta' ? (name ?? property ?? '').toLowerCase() : '';
      if (tag === 'html') page.language = languageOf(lang);
      if (tag === 'base' && href) base = resolveUrl(href, url);
      if (tag === 'link' && href && /\balternate\b/i.test(rel) && FEED_TYPE.test(type)) {
        page.feedUrls.push(resolveUrl(href, base));
      }
      if (/^(og:)?description$/.test(meta)) page.description ||= oneLine(content);
      if (meta === 'robots' && /\b(noindex|none)\b/i.test(content)) page.isPrivate = true;
      if (tag === 'input' && type.toLowerCase() === 'password' && main) page.isPrivate = true;
    },
    close: (tag) => cross(tag, -1),
    text(text) {
      if (isInTitle) page.title += text;
      if (furniture) return;
      block += text;
      if (isInLink) linked += text.length;
    },
  });
  cross('html', -1);
  const inMain = paragraphs.filter(({ isMain }) => isMain);
  const text = (inMain.length ? inMain : paragraphs).map((part) => part.text).join('\n');
  return { ...page, title: oneLine(page.title), text: text.slice(0, MAX_TEXT) };
}
