import { useState, type ReactNode } from 'react';
import type { PageFilter } from '@/library/filter';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { ErrorNotice } from '@/ui/kit/notice';
import { useSteadyChanges } from '@/ui/kit/use-changes';
import { useRequest } from '@/ui/kit/use-request';
import { CardList, LoadingCards } from './card-list';
import { FilterChips, isFiltered, isWorthFiltering, NothingPasses } from './filter-chips';

const MAX_ROUNDS = 4;

interface ForYouListProps {
  collection?: string;
  /** How many cards come at a time. */
  step: number;
  empty: ReactNode;
}

export function ForYouList({ collection, step, empty }: ForYouListProps): ReactNode {
  const [filter, setFilter] = useState<PageFilter>({});
  const [limit, setLimit] = useState(step);
  const {
    data: cards = [],
    answered,
    error,
    loading,
    reload,
  } = useRequest('forYou', { collection, filter, limit });
  const isFull = cards.length >= limit;
  // A full list is left alone by new pages, or an import would reshuffle it every second.
  useSteadyChanges(isFull ? ['taste', 'settings'] : ['taste', 'settings', 'pages'], reload);

  const nothing = isFiltered(filter) ? <NothingPasses onClear={() => setFilter({})} /> : empty;
  return (
    <section className="stack" aria-label={t('menuForYou')} aria-busy={loading}>
      {(isWorthFiltering(cards) || isFiltered(filter)) && (
        <FilterChips
          onlyUnread
          filter={filter}
          onChange={setFilter}
          pages={cards.map((card) => card.page)}
        />
      )}
      <ErrorNotice error={error} title={t('forYouFailed')} onRetry={reload} />
      <CardList
        key={JSON.stringify(answered?.filter)}
        items={cards}
        empty={loading ? <LoadingCards label={t('loading')} /> : !error && nothing}
      />
      {isFull && limit < step * MAX_ROUNDS && (
        <Button onClick={() => setLimit(limit + step)}>{t('showMore')}</Button>
      )}
    </section>
  );
}
