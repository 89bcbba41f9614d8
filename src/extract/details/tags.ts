import { FIELD_LIMITS } from '../limits';
import { type Box, hasRel } from '../page/box';
import { textOf } from '../page/lines';
import type { PageView } from '../page/page-view';
import { oneLine } from '../page/plain-text';
import { textsIn, WORKS } from '../page/things';

const FOR_EDITORS = /^@|^uncategori[sz]ed$/;

export function readTags(page: PageView, content: Box[]): string[] {
  const isTagLink = (box: Box): boolean =>
    box.tag === 'a' &&
    (hasRel(box, 'tag') || /\/tag(s|ged)?\/./.test(box.element.getAttribute('href') ?? ''));
  const sources = [
    page.meta('article:tag', 'og:video:tag', 'video:tag'),
    textsIn(page.things(WORKS)[0]?.keywords),
    content
      .filter((box) => box.size > 1 && box.size < 50 && isTagLink(box))
      .slice(0, 50)
      .map(textOf),
    page.meta('news_keywords', 'citation_keywords', 'keywords'),
  ];
  const tags = (sources.find((source) => source.length) ?? [])
    .slice(0, 50)
    .flatMap((list) => list.split(/[,;，、]/, 50))
    .map((tag) =>
      oneLine(tag.replace(/^\s*(?:#|(?:topic|tag):)/i, '').toLowerCase(), FIELD_LIMITS.name),
    )
    .filter((tag) => /\p{L}/u.test(tag) && tag.length <= 50 && !FOR_EDITORS.test(tag));
  return [...new Set(tags)].slice(0, FIELD_LIMITS.tags);
}
