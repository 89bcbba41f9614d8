import type { Library } from '@/library/library';
import type { Origin } from '@/library/records/page';
import type { Marks, SyncRow } from '@/library/records/sync';
import { forgottenRow } from '@/library/sync/rows';
import type { Entry } from '../format/entry';
import type { Local } from './local-pages';
import { given, withValues } from './marks';

/** Begins a mark of the lists, for each computer that has digests. */
export const DIGESTS = 'digests:';
/** Begins a mark of a page that was first stored after such a mark had arrived. */
const AFTER = 'after:';
const IMPORTED: Origin[] = ['history', 'bookmark'];

export const digestNames = (lists: Marks): string[] => given(lists, DIGESTS).map(([name]) => name);

/**
 * Of a page forgotten before there was a copy, only a salted digest is left, so the others cannot be
 * told until the page arrives. They note instead which computers' digests a new page is later than.
 */
export class EarlyForgettings {
  private constructor(
    private readonly ownName: string | undefined,
    private readonly heard: string[],
  ) {}

  static async of({ forgotten, state }: Library): Promise<EarlyForgettings> {
    const [name, report] = await Promise.all([forgotten.name(), state.get('syncReport')]);
    return new EarlyForgettings(name, report?.digestsHeard ?? []);
  }

  /** The page's row, with what these forgettings add to it. */
  rowOf({ row, record, wasForgotten }: Local, arrived?: Entry): SyncRow {
    if (record) {
      // What an import brings may have been read or saved long before.
      if (row.revision || IMPORTED.includes(record.page.origin)) return row;
      const marks = Object.fromEntries(this.heard.map((name) => [AFTER + name, '']));
      return { ...row, marks: withValues(row.marks, marks) };
    }
    if (row.forgettings.length) return row;
    const isEarlier = arrived?.page && !arrived.marks[AFTER + this.ownName];
    return wasForgotten && isEarlier ? forgottenRow(row) : row;
  }
}
