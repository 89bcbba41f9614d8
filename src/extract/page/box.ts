/** A visible element of the page. Boxes hold no hidden text and nothing typed into a form. */
export interface Box {
  element: Element;
  tag: string;
  /** The words of its class, id, role and item property, lower-cased, between single spaces. */
  names: string;
  /** Starts a new line. */
  block: boolean;
  /** Is a link, or lies in one. */
  linked: boolean;
  parent?: Box;
  children: (Box | string)[];
  /** Its place in document order, and that of its last descendant. */
  index: number;
  last: number;
  /** Characters before it. */
  offset: number;
  /** Characters in it, and those of them that lie in links. */
  size: number;
  linkSize: number;
}

export const contains = (outer: Box, inner: Box): boolean =>
  outer.index <= inner.index && inner.index <= outer.last;

export const isHeading = (box: Box): boolean => /^h[1-6]$/.test(box.tag);

export const childBoxes = (box: Box): Box[] =>
  box.children.filter((child) => typeof child !== 'string');

/** The nearest of a box and its ancestors that passes, looking at most `steps` up. */
export function closest(box: Box, test: (box: Box) => boolean, steps = Infinity): Box | undefined {
  for (let at: Box | undefined = box; at && steps-- >= 0; at = at.parent) if (test(at)) return at;
  return undefined;
}

/** A test for any of the given words, which are regular expressions, among a box's names. */
export function named(words: string): (box: Box) => boolean {
  const pattern = new RegExp(
    ` (?:${words
      .trim()
      .split(/\s*,\s*/)
      .join('|')}) `,
  );
  return (box) => box.names !== '' && pattern.test(box.names);
}

export const hasRel = ({ element }: Box, rel: string): boolean =>
  element.getAttribute('rel')?.split(' ').includes(rel) ?? false;

/** How many characters lie between the starts of two boxes. */
export const distance = (a: Box, b: Box): number => Math.abs(a.offset - b.offset);
