import { useLayoutEffect, useState, type RefObject } from 'react';
import type { Failure } from '@/common/errors';
import type { BrowseFilter, LibraryMessages } from '@/messages/library';
import { useSteadyChanges } from '@/ui/kit/use-changes';
import { useRequest } from '@/ui/kit/use-request';
import { mostRows, rowWindow, type RowWindow, type Viewport } from './row-window';

export type Layout = 'list' | 'grid';

const ROW_REM: Record<Layout, number> = { list: 3.75, grid: 16.6 };
const MIN_TILE_REM = 13.5;
/** Rows are asked for in blocks, with one to spare on either side. */
const BLOCK = 40;

export type Row = ReturnType<LibraryMessages['browse']>['rows'][number];

export interface Rows extends RowWindow {
  /** Undefined until the first answer. */
  total: number | undefined;
  rowHeight: number;
  columns: number;
  /** The page before `first`, which tells whether a day begins there. */
  before: Row | undefined;
  /** The first page that is in view. */
  topmost: Row | undefined;
  /** From `first` to `end`, with a gap for each row that is still on its way. */
  rows: (Row | undefined)[];
  loading: boolean;
  error: Failure | undefined;
  reload: () => void;
}

function measure(layout: Layout, list?: HTMLElement | null): Viewport & { columns: number } {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const { top = 0, width = 0 } = list?.getBoundingClientRect() ?? {};
  return {
    scrolled: -top,
    height: innerHeight,
    rowHeight: Math.round(ROW_REM[layout] * rem),
    columns: layout === 'grid' ? Math.max(1, Math.floor(width / (MIN_TILE_REM * rem))) : 1,
  };
}

export function useRows(
  filter: BrowseFilter,
  layout: Layout,
  list: RefObject<HTMLElement | null>,
): Rows {
  const [view, setView] = useState(() => measure(layout));
  useLayoutEffect(() => {
    const update = (): void => setView(measure(layout, list.current));
    const listening = new AbortController();
    addEventListener('scroll', update, { signal: listening.signal });
    addEventListener('resize', update, { signal: listening.signal });
    update();
    return () => listening.abort();
  }, [list, layout]);

  const { columns, rowHeight } = view;
  const [total, setTotal] = useState<number>();
  const lines = rowWindow(Math.ceil((total ?? 0) / columns), view);
  const [first, end] = [lines.first * columns, Math.min(total ?? 0, lines.end * columns)];
  const offset = Math.max(0, Math.floor(first / BLOCK) - 1) * BLOCK;
  const limit = (2 + Math.ceil((mostRows(view) * columns) / BLOCK)) * BLOCK;
  const { data, answered, loading, error, reload } = useRequest('browse', {
    filter,
    offset,
    limit,
  });
  // Only its own rows hold it, so that a page added from a list beside it shows at once.
  useSteadyChanges(['pages', 'taste'], reload, '.page-rows');
  if (data && data.total !== total) setTotal(data.total);

  const rowAt = (i: number): Row | undefined => data?.rows[first + i - (answered?.offset ?? 0)];
  const rows = Array.from({ length: end - first }, (_, i) => rowAt(i));
  const passed = Math.max(0, Math.round((view.scrolled - lines.top) / rowHeight + 0.5));
  const around = {
    before: rowAt(-1),
    topmost: view.scrolled > 0 ? rowAt(passed * columns) : undefined,
  };
  return {
    ...lines,
    first,
    end,
    total,
    rowHeight,
    columns,
    rows,
    ...around,
    loading,
    error,
    reload,
  };
}
