import type { Box } from './box';
import { textOf } from './lines';
import { selectSome } from './select-some';
import type { Thing } from './things';

const MAX_VALUE_SIZE = 2000;
const VALUE_ATTRIBUTES = ['content', 'datetime'];

/** Only a shown element may give its text; a hidden one still gives its attributes. */
function valueOf(element: Element, box: Box | undefined): string | undefined {
  for (const attribute of VALUE_ATTRIBUTES) {
    const value = element.getAttribute(attribute);
    if (value) return value;
  }
  if (element.matches('link, [itemprop="availability"][href]')) {
    return element.getAttribute('href') ?? undefined;
  }
  return box && box.size <= MAX_VALUE_SIZE ? textOf(box) : undefined;
}

/** The top-level microdata items of a page, in the shape of JSON-LD. */
export function readMicrodata(document: Document, boxes: Box[]): Thing[] {
  const elements = selectSome(document, '[itemtype], [itemprop]');
  if (!elements.length) return [];
  const shown = new Map(boxes.map((box) => [box.element, box]));
  const items = new Map<Element, Thing>();
  const top: Thing[] = [];
  for (const element of elements) {
    const type = element.getAttribute('itemtype')?.trim().replace(/\/$/, '');
    const item: Thing | undefined = type ? Object.create(null) : undefined;
    const properties = element.getAttribute('itemprop')?.split(/\s+/, 4) ?? [];
    const scope = element.parentElement?.closest('[itemtype]');
    const owner = scope && items.get(scope);
    if (item) {
      item['@type'] = type;
      items.set(element, item);
      if (!owner || !properties.length || properties.includes('mainEntity')) top.push(item);
    }
    if (!owner) continue;
    for (const property of properties) {
      const value = item ?? valueOf(element, shown.get(element));
      if (value) owner[property] = [owner[property] ?? [], value].flat();
    }
  }
  return top;
}
