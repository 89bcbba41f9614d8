import type { Box } from './box';

/** A paragraph, heading, list item or table row. */
export interface Line {
  /** The smallest box that holds the whole line. */
  box: Box;
  text: string;
  /** The share of its characters that lie in links. */
  linkShare: number;
}

const RUNNING_TEXT = /^(p|pre|code|h[1-6])$/;
const CELL = /^t[dh]$/;

function enclosing(outer: Box | undefined, box: Box): Box {
  let at = outer ?? box;
  while (at.parent && (box.index < at.index || box.index > at.last)) at = at.parent;
  return at;
}

/** The text of a box in lines, without the descendants that `skip` picks. */
export function linesOf(root: Box, skip?: (box: Box) => boolean): Line[] {
  const lines: Line[] = [];
  let text = '';
  let size = 0;
  let linkSize = 0;
  let holder: Box | undefined;

  function endLine(): void {
    if (holder) {
      lines.push({
        box: holder,
        text: text.replace(/ +/g, ' ').trim(),
        linkShare: linkSize / size,
      });
    }
    text = '';
    size = linkSize = 0;
    holder = undefined;
  }

  function addText(part: string, box: Box): void {
    text += part;
    if (part === ' ' || part === '') return;
    holder = enclosing(holder, box);
    size += part.length;
    if (box.linked) linkSize += part.length;
  }

  function visit(box: Box, running: boolean): void {
    let afterElement = false;
    for (const child of box.children) {
      if (typeof child === 'string') addText(child, box);
      else if (!skip?.(child)) {
        // A floated initial is a block to the browser, but part of its word.
        const isBlock = child.block && !(running && child.size === 1);
        // Outside running text, elements that touch are labels that styles set apart.
        if (isBlock) endLine();
        else if (CELL.test(child.tag) || (afterElement && !running)) text += ' ';
        visit(child, running || RUNNING_TEXT.test(child.tag));
        if (isBlock) endLine();
      }
      afterElement = typeof child !== 'string';
    }
  }

  visit(root, RUNNING_TEXT.test(root.tag));
  endLine();
  return lines;
}

export function textOf(box: Box): string {
  return linesOf(box)
    .map((line) => line.text)
    .join(' ');
}
