import { READ_LIMITS } from '../limits';

/** The first matches of a selector, however many the page has. */
export function selectSome(root: ParentNode, selector: string): Element[] {
  const matches = root.querySelectorAll(selector);
  const length = Math.min(matches.length, READ_LIMITS.declarations);
  return Array.from({ length }, (_, index) => matches.item(index));
}
