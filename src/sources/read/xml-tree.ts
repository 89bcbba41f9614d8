import { checkCount, checkDepth, checkEntities, LIMITS } from './limits';
import { isInline, scanMarkup, type Attributes } from './markup';

export interface XmlNode {
  /** In lower case, with the usual prefix of a namespace that feeds use. */
  name: string;
  attributes: Attributes;
  content: (XmlNode | string)[];
}

const USUAL_PREFIXES: [namespace: RegExp, prefix: string][] = [
  [/w3\.org\/2005\/atom|purl\.org\/atom\/ns|purl\.org\/rss\/1\.0\/?$/i, ''],
  [/purl\.org\/dc\//i, 'dc:'],
  [/purl\.org\/rss\/1\.0\/modules\/content/i, 'content:'],
  [/22-rdf-syntax-ns/i, 'rdf:'],
];
/** HTML that was pasted into a feed unescaped never closes these. */
const NEVER_CLOSED = ['br', 'hr', 'img'];

/** Forgives bare ampersands, stray tags and a missing end, all of which feeds have. */
export function parseXml(xml: string): XmlNode {
  checkEntities(xml);
  const document: XmlNode = { name: '', attributes: {}, content: [] };
  const open = [{ tag: '', node: document }];
  const prefixes = new Map<string, string>();
  let count = 0;
  scanMarkup(xml, 'xml', {
    open(tag, attributes) {
      checkDepth(open.length);
      checkCount(++count, LIMITS.elements, 'elements');
      for (const [key, uri = ''] of Object.entries(attributes)) {
        const usual = key.startsWith('xmlns:') && USUAL_PREFIXES.find(([known]) => known.test(uri));
        if (usual) prefixes.set(`${key.slice('xmlns:'.length)}:`, usual[1]);
      }
      const name = tag.replace(/^[^:]+:/, (prefix) => prefixes.get(prefix) ?? prefix);
      const node: XmlNode = { name, attributes, content: [] };
      open.at(-1)!.node.content.push(node);
      if (!NEVER_CLOSED.includes(tag)) open.push({ tag, node });
    },
    close(tag) {
      const depth = open.findLastIndex((element) => element.tag === tag);
      if (depth > 0) open.length = depth;
    },
    text: (text) => open.at(-1)!.node.content.push(text),
  });
  return document;
}

/** Those of the first name come first. */
export function children(node: XmlNode | undefined, ...names: string[]): XmlNode[] {
  const elements = node?.content.filter((child) => typeof child !== 'string') ?? [];
  return names.flatMap((name) => elements.filter((child) => child.name === name));
}

export function textOf(node: XmlNode | undefined): string {
  const part = (child: XmlNode | string): string => {
    if (typeof child === 'string') return child;
    return isInline(child.name) ? textOf(child) : ` ${textOf(child)} `;
  };
  return node?.content.map(part).join('') ?? '';
}

/** The first child of these names that has any text. */
export function filled(node: XmlNode | undefined, ...names: string[]): XmlNode | undefined {
  return children(node, ...names).find((child) => textOf(child).trim());
}
