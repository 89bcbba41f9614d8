// From what the library holds of a page to its entry in the copy, and back.
import { decodeVector, encodeVector } from '@/archive/parts';
import { timeOf } from '@/library/filter';
import type { Page, PageRecord } from '@/library/records/page';
import type { Signal } from '@/library/records/signal';
import type { SyncRow } from '@/library/records/sync';
import { canonical, shortHash, type Entry } from '../format/entry';
import { given, takenBack, withValues, type Values } from './marks';

const [TAG, COLLECTION, SIGNAL] = ['tag:', 'in:', 'signal:'];

function valuesOf(
  { userTags, collections }: Pick<Page, 'userTags' | 'collections'>,
  signals: Signal[],
): Values {
  return Object.fromEntries([
    ...userTags.map((tag) => [TAG + tag.toLowerCase(), tag]),
    ...collections.map((id) => [COLLECTION + id, id]),
    // A like and a "not for me" share one mark, so that a page never has both.
    ...signals.map(({ kind, at, amount }) => [
      SIGNAL + (kind === 'dislike' ? 'like' : kind),
      { kind, at, amount },
    ]),
  ]);
}

/** The entry as this computer has it: what it last knew, with all that has changed here since. */
export function entryOf(row: SyncRow, record?: PageRecord, signals: Signal[] = []): Entry {
  const { key, forgettings } = row;
  if (!record) return { key, forgettings, marks: row.marks };
  const { page, text, model } = record;
  const { addedAt, readAt, visits, prices, aliases, note, userTags, collections, ...facts } = page;
  // It names other pages, which may be forgotten without this one being written again.
  delete facts.seenOn;
  const hash = shortHash(canonical([facts, model]) + text);
  const revision =
    row.revision?.hash === hash
      ? row.revision
      : { count: (row.revision?.count ?? 0) + 1, at: timeOf(page), hash };
  const values = valuesOf({ userTags, collections }, signals);
  return {
    key,
    forgettings,
    marks: withValues(row.marks, { ...takenBack(row.marks, TAG, COLLECTION, SIGNAL), ...values }),
    page: {
      content: { facts, text, vector: encodeVector(record.vector), model, revision },
      history: { addedAt, readAt, visits, prices, aliases: aliases?.toSorted(), note },
    },
  };
}

/** Only for an entry that has a page. */
export function recordOf({ page, marks }: Entry): PageRecord {
  const { facts, text, vector, model } = page!.content;
  const named = (start: string): string[] => given(marks, start).map(([, name]) => String(name));
  return {
    page: { ...facts, ...page!.history, userTags: named(TAG), collections: named(COLLECTION) },
    text,
    vector: decodeVector(vector),
    model,
  };
}

export function signalsOf({ page, marks }: Entry): Signal[] {
  const pageId = page?.content.facts.id ?? '';
  return given(marks, SIGNAL).flatMap(([, value]) =>
    typeof value === 'string' ? [] : { ...value, pageId },
  );
}
