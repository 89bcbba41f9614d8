import { useState, type ReactNode } from 'react';
import type { PageFilter } from '@/library/filter';
import { t } from '@/messages/text';
import { EmptyState } from '@/ui/kit/empty-state';
import { plural } from '@/ui/kit/format';
import { ErrorNotice } from '@/ui/kit/notice';
import { SearchBox } from '@/ui/kit/search-box';
import { useSteadyChanges } from '@/ui/kit/use-changes';
import { useDebounced } from '@/ui/kit/use-debounced';
import { useRequest } from '@/ui/kit/use-request';
import { CardList, LoadingCards } from './card-list';
import { FilterChips, isFiltered, NothingPasses } from './filter-chips';

const LIMIT = 30;

interface SearchViewProps {
  typed: string;
  onType: (typed: string) => void;
}

export function SearchView({ typed, onType }: SearchViewProps): ReactNode {
  const [filter, setFilter] = useState<PageFilter>({});
  const query = useDebounced(typed.trim());
  const { data, answered, error, loading, reload } = useRequest(
    'search',
    { query, filter, limit: LIMIT },
    [],
    !!query,
  );
  const facets = useRequest('facets', undefined, [], !!data);
  const hits = data ?? [];
  useSteadyChanges(hits.length < LIMIT ? ['pages'] : [], reload);
  const busy = loading || query !== typed.trim();

  const nothing = isFiltered(filter) ? (
    <NothingPasses onClear={() => setFilter({})} />
  ) : (
    <EmptyState icon="search" title={t('searchNothing', query)}>
      {t('searchNothingHint')}
    </EmptyState>
  );
  return (
    <div className="search-view stack">
      <SearchBox autoFocus label={t('searchLabel')} value={typed} onChange={onType} />
      <FilterChips
        filter={filter}
        onChange={setFilter}
        pages={query ? hits.map((hit) => hit.page) : []}
        sites={facets.data?.sites.map((site) => site.name)}
      />
      {query ? (
        <section className="stack" aria-label={t('searchResults')} aria-busy={busy}>
          <p role="status" className="visually-hidden">
            {!busy && !error && plural(hits.length, 'searchCountOne', 'searchCountMany')}
          </p>
          <ErrorNotice error={error} title={t('searchFailed')} onRetry={reload} />
          <CardList
            key={JSON.stringify(answered)}
            items={hits}
            empty={loading ? <LoadingCards label={t('loading')} /> : !error && nothing}
          />
        </section>
      ) : (
        <EmptyState icon="search" title={t('searchPrompt')}>
          {t('searchPromptHint')}
        </EmptyState>
      )}
    </div>
  );
}
