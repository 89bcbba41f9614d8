import type { KeyboardEvent } from 'react';

const CONTROLS = 'input, a, button';

/** Arrows lead to the same control of another page. Enter on a tick box jumps to the actions for the selection. */
export function moveBetweenRows(
  { key, target, nativeEvent }: KeyboardEvent,
  columns: number,
): void {
  const own = target as HTMLElement;
  const row = own.closest('li');
  if (!row) return;
  const sideways = columns > 1 ? 1 : NaN;
  const step = {
    ArrowUp: -columns,
    ArrowDown: columns,
    ArrowLeft: -sideways,
    ArrowRight: sideways,
  }[key];
  const rows = [...row.parentElement!.children];
  const neighbour = rows[rows.indexOf(row) + (step ?? NaN)];
  const column = [...row.querySelectorAll(CONTROLS)].indexOf(own);
  const next =
    key === 'Enter' && own.matches('input')
      ? row.closest('section')?.querySelector<HTMLElement>('header button')
      : neighbour?.querySelectorAll<HTMLElement>(CONTROLS)[column];
  if (!next) return;
  nativeEvent.preventDefault();
  next.focus({ preventScroll: !neighbour });
}
