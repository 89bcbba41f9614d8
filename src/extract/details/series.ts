import type { Series } from '@/library/records/page';
import { FIELD_LIMITS } from '../limits';
import type { PageView } from '../page/page-view';
import { oneLine } from '../page/plain-text';
import { hasType, textIn, thingsIn, WORKS } from '../page/things';

const SPELLED = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv'.split(' ');
const NUMBER = `(\\d{1,4}|${[...SPELLED, ...ROMAN].join('|')})(?![\\p{L}\\d])`;
const PART = `(?<!\\p{L})(?:part|pt\\.?|chapter|episode|ep\\.|lesson|teil|folge|kapitel|partie|parte|deel|część|часть|глава) #?${NUMBER}`;
/** "Part one" is a position only where the title breaks after it. */
const NUMBERED_TITLE = new RegExp(
  `^(.*?)(?:${PART}(?= ?(?:$|[:.,)\\]|/–—-]|of \\d))|[(\\[](\\d\\d?) ?(?:/|of) ?\\d\\d?[)\\]]|第(\\d{1,4})[章回部话話])`,
  'iu',
);
const SERIES_NOTE = new RegExp(
  `${PART}(?: of \\d+)? (?:of|in) (?:the |our |my |a )?(?:series(?: on|:)? ["“]?([^.\\n"”]{3,80})|["“]?([^.\\n"”]{3,80}?)["”]? series)`,
  'iu',
);
const NOTE_REACH = 3000;

function positionOf(written = ''): number | undefined {
  const word = written.toLowerCase();
  const position = Number(word) || Math.max(SPELLED.indexOf(word), ROMAN.indexOf(word)) + 1;
  return Number.isSafeInteger(position) && position > 0 ? position : undefined;
}

function declaredSeries(page: PageView): Partial<Series> {
  for (const work of page.things(WORKS)) {
    const whole = thingsIn([work.partOfSeries, work.isPartOf]).find((t) => hasType(t, /Series$/));
    const position = positionOf(textIn(work.position ?? work.episodeNumber));
    if (whole) return { name: textIn(whole.name), position };
  }
  return { name: page.meta('series', 'article:series')[0] };
}

/** From metadata, a title such as "Rye, part 2", or a note such as "Part 2 of the Rye series". */
export function readSeries(page: PageView, title: string, text: string): Series | undefined {
  const declared = declaredSeries(page);
  const [, prefix, ...numbers] = NUMBERED_TITLE.exec(title) ?? [];
  const [, noted, ...names] = SERIES_NOTE.exec(text.slice(0, NOTE_REACH)) ?? [];
  const fromNote = names.find((name) => name && !/-part$/.test(name));
  const name = declared.name ?? (prefix?.replace(/[\s:,([|（–—-]+$/, '') || fromNote);
  if (!name || name.length < 2) return undefined;
  const position = declared.position ?? positionOf(numbers.find(Boolean) ?? noted);
  return { name: oneLine(name, FIELD_LIMITS.name), position };
}
