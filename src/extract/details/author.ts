import { FIELD_LIMITS } from '../limits';
import { type Box, hasRel, named } from '../page/box';
import { textOf } from '../page/lines';
import type { PageView } from '../page/page-view';
import { oneLine } from '../page/plain-text';
import { textsIn, WORKS } from '../page/things';

const isByline = named('author, byline');
const BY = /^(?:(?:written|posted|words) )?(?:by|von|par|por|автор|author)[:\s]+/i;

/** `content` is the page's boxes without its furniture. */
export function readAuthor(page: PageView, content: Box[]): string | undefined {
  const isName = (text: string): boolean => /\p{L}/u.test(text) && !/^https?:|^@/.test(text);
  const declared = [
    textsIn(page.things(WORKS)[0]?.author),
    page.meta('citation_author'),
    page
      .meta('author', 'article:author', 'dc.creator', 'parsely-author')
      .filter(isName)
      .slice(0, 1),
  ].find((names) => names.some(isName));
  const small = content.filter((box) => box.size > 2 && box.size < 60);
  const shown =
    small.find((box) => box.tag === 'a' && hasRel(box, 'author')) ?? small.find(isByline);
  const text = declared ? [...new Set(declared.filter(isName))].join(', ') : shown && textOf(shown);
  const name = text?.replace(BY, '').replace(/\s+(?:[|·•–—]|on\s).*/, '');
  return name ? oneLine(name, FIELD_LIMITS.name) : undefined;
}
