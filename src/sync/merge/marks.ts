import type { Marks, MarkValue } from '@/library/records/sync';
import { canonical } from '../format/entry';

export type Values = Record<string, MarkValue>;

export const areEqual = (a: unknown, b: unknown): boolean => canonical(a) === canonical(b);

/** For two changes of which neither knew the other. Giving wins over taking back. */
function joinValues(a: MarkValue, b: MarkValue): MarkValue {
  if (a === null || b === null) return a ?? b;
  if (typeof a === 'string' || typeof b === 'string') return canonical(a) > canonical(b) ? a : b;
  if (a.kind !== b.kind) return (a.at - b.at || a.kind.localeCompare(b.kind, 'en')) > 0 ? a : b;
  return { kind: a.kind, at: Math.max(a.at, b.at), amount: Math.max(a.amount, b.amount) };
}

export function joinMarks(ours: Marks, theirs: Marks): Marks {
  const joined = { ...ours };
  for (const [name, [count, value]] of Object.entries(theirs)) {
    const [ownCount, own] = ours[name] ?? [0, null];
    if (count < ownCount) continue;
    joined[name] = [count, count > ownCount ? value : joinValues(own, value)];
  }
  return joined;
}

/** The marks once they have these values. Each changed one then wins over what it was, without a clock. */
export function withValues(marks: Marks, values: Values): Marks {
  const changed = { ...marks };
  for (const [name, value] of Object.entries(values)) {
    const [count, before] = marks[name] ?? [1, null];
    if (areEqual(before, value)) continue;
    changed[name] = [areEqual(joinValues(before, value), value) ? count : count + 1, value];
  }
  return changed;
}

/** Values that take back every mark whose name begins in one of these ways. */
export function takenBack(marks: Marks, ...starts: string[]): Values {
  const names = Object.keys(marks).filter((name) => starts.some((start) => name.startsWith(start)));
  return Object.fromEntries(names.map((name) => [name, null]));
}

/** The marks that are given and whose name begins so, by the rest of their name, in its order. */
export function given(
  marks: Marks,
  start: string,
): [name: string, value: NonNullable<MarkValue>][] {
  return Object.keys(marks)
    .sort()
    .flatMap((name) => {
      const [, value] = marks[name]!;
      return name.startsWith(start) && value !== null ? [[name.slice(start.length), value]] : [];
    });
}
