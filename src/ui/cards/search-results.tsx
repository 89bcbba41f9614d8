import { useState, type ReactNode } from 'react';
import type { PageFilter } from '@/library/filter';
import { t } from '@/messages/text';
import { EmptyState } from '@/ui/kit/empty-state';
import { plural } from '@/ui/kit/format';
import { ErrorNotice } from '@/ui/kit/notice';
import { useSteadyChanges } from '@/ui/kit/use-changes';
import { useDebounced } from '@/ui/kit/use-debounced';
import { useRequest } from '@/ui/kit/use-request';
import { CardList, LoadingCards } from './card-list';
import { FilterChips, isFiltered, isWorthFiltering, NothingPasses } from './filter-chips';

const LIMIT = 30;
/** Shorter than the time between two keys, so that results follow each one. */
const PAUSE_MS = 40;

/** The hits for what was typed, under their filters. `children` stand in while nothing is. */
export function SearchResults({
  typed,
  children,
}: {
  typed: string;
  children?: ReactNode;
}): ReactNode {
  const [filter, setFilter] = useState<PageFilter>({});
  // A space at the end stays: it says that the last word is whole.
  const query = useDebounced(typed.trimStart(), PAUSE_MS);
  const { data, answered, error, loading, reload } = useRequest(
    'search',
    { query, filter, limit: LIMIT },
    [],
    !!query,
  );
  const facets = useRequest('facets', undefined, [], !!data);
  const hits = data ?? [];
  // A full list need not follow an import, but a removal, which `collections` tells of too.
  useSteadyChanges([hits.length < LIMIT ? 'pages' : 'collections'], reload);
  const busy = loading || query !== typed.trimStart();
  const searchedFor = hits[0]?.searchedFor;

  const nothing = isFiltered(filter) ? (
    <NothingPasses onClear={() => setFilter({})} />
  ) : (
    <EmptyState icon="search" title={t('searchNothing', query.trim())}>
      {t('searchNothingHint')}
    </EmptyState>
  );
  return (
    <>
      {(isWorthFiltering(query ? hits : []) || isFiltered(filter)) && (
        <FilterChips
          filter={filter}
          onChange={setFilter}
          pages={query ? hits.map((hit) => hit.page) : []}
          sites={facets.data?.sites.map((site) => site.name)}
        />
      )}
      {query ? (
        <section className="stack" aria-label={t('searchResults')} aria-busy={busy}>
          <p role="status" className={searchedFor ? 'muted small' : 'visually-hidden'}>
            {searchedFor
              ? t('searchedInstead', searchedFor)
              : !busy && !error && plural(hits.length, 'searchCountOne', 'searchCountMany')}
          </p>
          <ErrorNotice error={error} title={t('searchFailed')} onRetry={reload} />
          <CardList
            key={JSON.stringify(answered)}
            items={hits}
            query={answered?.query}
            empty={loading ? <LoadingCards label={t('loading')} /> : !error && nothing}
          />
        </section>
      ) : (
        children
      )}
    </>
  );
}
