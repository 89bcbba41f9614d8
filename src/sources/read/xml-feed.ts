import { parseDate } from './dates';
import { languageOf, resolveUrl, type SourceEntry } from './entry';
import type { FeedContent } from './feed';
import { ReadError } from './limits';
import { decodeEntities, htmlToText, oneLine } from './markup';
import { children, filled, parseXml, textOf, type XmlNode } from './xml-tree';

const DATES = ['published', 'pubdate', 'dc:date', 'issued', 'updated', 'modified'];
const BODIES = ['content:encoded', 'content', 'description', 'summary', 'dc:description'];
const MEDIA_BODIES = ['media:description', 'itunes:summary'];
const CLOSING_TAG = /<\/(a|b|cite|code|em|i|p|span|strong|sub|sup)>/i;

/** RSS does not say whether a title is HTML. "The <dialog> element" is not. */
function titleOf(parent: XmlNode | undefined): string {
  const title = filled(parent, 'title', 'dc:title');
  const text = textOf(title);
  if (title?.attributes.type === 'xhtml') return oneLine(text);
  const isHtml = title?.attributes.type?.endsWith('html') ?? CLOSING_TAG.test(text);
  return isHtml ? htmlToText(text) : decodeEntities(text);
}

function summaryOf(item: XmlNode): string {
  const [group] = children(item, 'media:group');
  const body = filled(item, ...BODIES, ...MEDIA_BODIES) ?? filled(group, ...MEDIA_BODIES);
  const isPlain = /^(text|xhtml)$/.test(body?.attributes.type ?? '');
  return isPlain ? oneLine(textOf(body)) : htmlToText(textOf(body));
}

function baseOf(node: XmlNode | undefined, outer: string | undefined): string | undefined {
  const own = node?.attributes['xml:base'];
  return own ? resolveUrl(own, outer) : outer;
}

function linkOf(node: XmlNode | undefined, rel = 'alternate'): string | undefined {
  const links = children(node, 'link').filter((l) => (l.attributes.rel ?? 'alternate') === rel);
  const pages = links.filter((link) => link.attributes.type?.includes('html') ?? true);
  return [...pages, ...links].map((l) => l.attributes.href ?? textOf(l).trim()).find(Boolean);
}

function urlOf(item: XmlNode, base: string | undefined): string {
  const isAddress = (id: string | undefined): boolean => /^https?:\/\//i.test(id ?? '');
  const ids = children(item, 'guid', 'id')
    .filter((id) => id.attributes.ispermalink?.toLowerCase() !== 'false')
    .map((id) => textOf(id).trim());
  // FeedBurner's own link goes through a tracker.
  const link =
    textOf(filled(item, 'feedburner:origlink')) ||
    linkOf(item) ||
    [...ids, item.attributes['rdf:about']].find(isAddress) ||
    children(item, 'enclosure')[0]?.attributes.url;
  return link ? resolveUrl(link, baseOf(item, base)) : '';
}

function readItem(item: XmlNode, base: string | undefined, language?: string): SourceEntry {
  const author = filled(item, 'dc:creator', 'author');
  return {
    url: urlOf(item, base),
    title: titleOf(item),
    summary: summaryOf(item),
    at: children(item, ...DATES)
      .map((date) => parseDate(textOf(date).trim()))
      .find(Boolean),
    tags: children(item, 'category', 'dc:subject').flatMap(
      (tag) => decodeEntities(tag.attributes.label ?? tag.attributes.term ?? textOf(tag)) || [],
    ),
    author: decodeEntities(textOf(filled(author, 'name') ?? author)) || undefined,
    language: languageOf(item.attributes['xml:lang']) ?? language,
  };
}

export function readXmlFeed(xml: string, url?: string): FeedContent {
  const [root] = children(parseXml(xml), 'rss', 'feed', 'rdf:rdf', 'rdf', 'channel');
  if (!root) throw new ReadError('NOT_A_FEED', 'It is not an RSS, Atom or JSON feed.');
  const [channel = root] = children(root, 'channel');
  const base = baseOf(channel, baseOf(root, url ?? linkOf(channel, 'self') ?? linkOf(channel)));
  const language = languageOf(
    textOf(filled(channel, 'language', 'dc:language')) || root.attributes['xml:lang'],
  );
  // RSS 1.0 has its items beside the channel.
  const items = [...new Set([channel, root])].flatMap((node) => children(node, 'item', 'entry'));
  return {
    title: titleOf(channel),
    items: items.map((item) => readItem(item, base, language)),
  };
}
