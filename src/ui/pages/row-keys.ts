import type { KeyboardEvent } from 'react';

const CONTROLS = 'input, a, button';

/** Up and Down keep to a column. Enter on a tick box jumps to the actions for the selection. */
export function moveBetweenRows({ key, target, nativeEvent }: KeyboardEvent): void {
  const own = target as HTMLElement;
  const row = own.closest('li');
  if (!row) return;
  const neighbour = { ArrowUp: row.previousElementSibling, ArrowDown: row.nextElementSibling }[key];
  const column = [...row.querySelectorAll(CONTROLS)].indexOf(own);
  const next =
    key === 'Enter' && own.matches('input')
      ? row.closest('section')?.querySelector<HTMLElement>('header button')
      : neighbour?.querySelectorAll<HTMLElement>(CONTROLS)[column];
  if (!next) return;
  nativeEvent.preventDefault();
  next.focus({ preventScroll: !neighbour });
}
