import { READ_LIMITS } from '../limits';
import type { Box } from './box';
import { displayOf } from './visibility';

/** The visible part of a page. All page text that extraction uses comes from here. */
export interface Outline {
  root: Box;
  /** In document order, so that a box's descendants are `boxes.slice(index + 1, last + 1)`. */
  boxes: Box[];
  truncated: boolean;
}

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
const NAMING_ATTRIBUTES = ['class', 'id', 'role', 'itemprop', 'data-testid'];
const MAX_NAMES = 400;
/** Classes that publishing systems make from a post's topics, and styling utilities. */
const NOT_A_NAME =
  /(?:^|\s)(?:(?:tag|category|author|product_(?:cat|tag))-\S{4,}-\S*|(?:tag|category)-\S*|\S*[:[]\S*)/g;
/** A generated name, whose letters would spell words by chance. */
const HASH = /\b[a-z]*\d+[a-z][a-z\d]*/gi;

function namesOf(element: Element, tag: string, known: Map<string, string>): string {
  let raw = tag.includes('-') ? tag : '';
  if (element.hasAttributes()) {
    for (const attribute of NAMING_ATTRIBUTES) {
      const value = element.getAttribute(attribute);
      if (value) raw += ` ${value.slice(0, MAX_NAMES)}`;
    }
  }
  if (!raw) return '';
  let names = known.get(raw);
  if (names === undefined) {
    const words = raw
      .replace(NOT_A_NAME, ' ')
      .replace(HASH, ' ')
      .replace(/([a-z])([A-Z])/g, '$1 $2');
    names = ` ${words} `.toLowerCase().replace(/[^a-z]+/g, ' ');
    known.set(raw, names);
  }
  return names;
}

/** Follows open shadow roots and their slots, as the browser does when it draws. */
function* shownChildren(element: Element): Generator<Node> {
  const slotted = element.localName === 'slot' && (element as HTMLSlotElement).assignedNodes();
  if (slotted && slotted.length) return yield* slotted;
  for (let node = (element.shadowRoot ?? element).firstChild; node; node = node.nextSibling) {
    yield node;
  }
}

/** Walks the page once, within `READ_LIMITS`, and changes nothing. */
export function readOutline(document: Document): Outline {
  const boxes: Box[] = [];
  const knownNames = new Map<string, string>();
  let view = document.defaultView;
  let nodesLeft: number = READ_LIMITS.nodes;
  let charactersLeft: number = READ_LIMITS.characters;
  let offset = 0;
  let truncated = false;

  function open(element: Element, block: boolean, parent?: Box): Box {
    const tag = element.localName;
    const index = boxes.length;
    const names = parent ? namesOf(element, tag, knownNames) : '';
    const linked = Boolean(parent?.linked) || (tag === 'a' && element.hasAttribute('href'));
    const box: Box = {
      ...{ element, tag, names, block, linked, parent, index },
      ...{ children: [], last: index, offset, size: 0, linkSize: 0 },
    };
    boxes.push(box);
    return box;
  }

  function addText(box: Box, node: Text): void {
    truncated ||= node.length > charactersLeft;
    const text = node.substringData(0, charactersLeft).replace(/\s+/g, ' ');
    charactersLeft -= Math.min(node.length, charactersLeft);
    box.children.push(text);
    const { length } = text.trim();
    offset += length;
    box.size += length;
    if (box.linked) box.linkSize += length;
  }

  function addElement(box: Box, element: Element, depth: number): void {
    const display = displayOf(element, element.localName, view);
    if (display === 'none') return;
    const child = open(element, display === 'block', box);
    fill(child, depth + 1);
    box.children.push(child);
    box.size += child.size;
    box.linkSize += child.linkSize;
  }

  function fill(box: Box, depth: number): void {
    for (const node of shownChildren(box.element)) {
      if (nodesLeft-- <= 0 || charactersLeft <= 0 || depth > READ_LIMITS.depth) {
        truncated = true;
        break;
      }
      if (node.nodeType === TEXT_NODE) addText(box, node as Text);
      else if (node.nodeType === ELEMENT_NODE) addElement(box, node as Element, depth);
    }
    box.last = boxes.length - 1;
  }

  const body = document.body ?? document.documentElement ?? document.createElement('body');
  // A page that waits for a script to reveal all of it says nothing through its styles.
  if (view && displayOf(body, 'body', view) === 'none') view = null;
  const root = open(body, true);
  const editable = '[contenteditable]:not([contenteditable="false" i])';
  if (document.designMode !== 'on' && !body.closest(editable)) fill(root, 0);
  return { root, boxes, truncated };
}
