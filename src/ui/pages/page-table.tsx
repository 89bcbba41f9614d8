import './pages.css';
import './layouts.css';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { timeOf } from '@/library/filter';
import type { BrowseFilter } from '@/messages/library';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { formatDay, formatPages } from '@/ui/kit/format';
import { ErrorNotice } from '@/ui/kit/notice';
import { useAction } from '@/ui/kit/use-action';
import { useStable } from '@/ui/kit/use-stable';
import { PageRow } from './page-row';
import { moveBetweenRows } from './row-keys';
import { SelectionBar } from './selection-bar';
import { TaskDialog, type Task } from './task-dialog';
import { useRows, type Layout, type Row } from './use-rows';
import { useSelection } from './use-selection';

/** What the selected rows in view tell of the selection: any of their tags, their common collections. */
function knownOf(
  selected: Row[],
  count: number,
  filter: BrowseFilter,
): Pick<Row['page'], 'userTags' | 'collections'> {
  const pages = selected.map((row) => row.page);
  const isCommon = (id: string): boolean =>
    pages.length === count && pages.every((page) => page.collections.includes(id));
  return {
    userTags: [...new Set(pages.flatMap((page) => page.userTags))],
    collections: (pages[0]?.collections.filter(isCommon) ?? []).concat(filter.collection ?? []),
  };
}

const dayOf = (row: Row | undefined): string | undefined => row && formatDay(timeOf(row.page));

interface PageTableProps {
  filter: BrowseFilter;
  layout: Layout;
  empty: ReactNode;
}

export function PageTable({ filter, layout, empty }: PageTableProps): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const shown = useRows(filter, layout, list);
  const { total, rows, first, top, height, rowHeight, columns, loading, error, reload } = shown;
  const days = [shown.before, ...rows].map(dayOf);
  const selection = useSelection(filter);
  const ids = useMemo(() => [...selection.ids], [selection.ids]);
  const [task, setTask] = useState<Task>();
  const like = useAction(async (ids: string[], isLiked: boolean) => {
    await send('setVerdict', { ids, verdict: isLiked ? 'like' : null });
    reload();
  });
  const [onSelect, onLike] = [useStable(selection.set), useStable(like.run)];
  const selectedRows = rows.filter((row): row is Row => !!row && selection.ids.has(row.page.id));

  return (
    <section className={`page-table as-${layout}`} aria-label={t('menuPages')} aria-busy={loading}>
      {!!total && (
        <header className="row">
          <input
            type="checkbox"
            aria-label={t('selectAll')}
            checked={ids.length >= total}
            onChange={(event) => selection.setAll(event.target.checked)}
          />
          <span role="status">
            {ids.length ? t('selectedCount', ids.length, total) : formatPages(total)}
          </span>
          {!ids.length && <strong className="muted">{dayOf(shown.topmost)}</strong>}
          {ids.length > 0 && (
            <SelectionBar
              ids={ids}
              busy={like.busy}
              onLike={(isLiked) => like.run(ids, isLiked)}
              onTask={setTask}
              onClear={() => selection.setAll(false)}
            />
          )}
        </header>
      )}
      <ErrorNotice error={error ?? like.error ?? selection.error} onRetry={error && reload} />
      {total === 0 && empty}
      <div ref={list} className="page-rows steady" style={{ height }}>
        <ul
          onKeyDown={(event) => moveBetweenRows(event, columns)}
          style={{ top, gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
        >
          {rows.map((row, i) => (
            <li
              key={row?.page.id ?? first + i}
              className="page-row"
              style={{ height: rowHeight }}
              aria-posinset={first + i + 1}
              aria-setsize={total}
            >
              {row && (
                <PageRow
                  row={row}
                  day={days[i + 1] === days[i] ? undefined : days[i + 1]}
                  isSelected={selection.ids.has(row.page.id)}
                  onSelect={onSelect}
                  onLike={onLike}
                  onTask={setTask}
                />
              )}
            </li>
          ))}
        </ul>
      </div>
      {task && (
        <TaskDialog
          task={task}
          known={knownOf(selectedRows, ids.length, filter)}
          onForgotten={selection.drop}
          onClose={() => {
            setTask(undefined);
            reload();
          }}
        />
      )}
    </section>
  );
}
