import './pages.css';
import { useState, type ReactNode } from 'react';
import type { BrowseFilter } from '@/messages/library';
import { t } from '@/messages/text';
import { isFiltered, NothingPasses } from '@/ui/cards/filter-chips';
import { Button } from '@/ui/kit/button';
import { EmptyState } from '@/ui/kit/empty-state';
import { SearchBox } from '@/ui/kit/search-box';
import { Screen } from '@/ui/kit/section';
import { useDebounced } from '@/ui/kit/use-debounced';
import { hrefOf, navigate, useRoute } from '@/ui/library/route';
import { ForgetRangeDialog } from './forget-range-dialog';
import { PageFilters } from './page-filters';
import { PageTable } from './page-table';

export function PagesScreen(): ReactNode {
  const collection = useRoute().params.get('collection') ?? undefined;
  const [chosen, setChosen] = useState<BrowseFilter>({});
  const [typed, setTyped] = useState('');
  const [isForgetting, setIsForgetting] = useState(false);
  const filter = { ...chosen, collection, words: useDebounced(typed.trim()) || undefined };

  function choose(next: BrowseFilter): void {
    setChosen(next);
    if (next.collection !== collection) navigate('pages', { collection: next.collection });
  }

  function clear(): void {
    choose({});
    setTyped('');
  }

  const bringHistory = (
    <a className="button" href={hrefOf('sources')}>
      {t('bringHistory')}
    </a>
  );
  const empty = isFiltered(filter) ? (
    <NothingPasses onClear={clear} />
  ) : (
    <EmptyState icon="pages" title={t('pagesEmpty')} actions={bringHistory}>
      {t('pagesEmptyHint')}
    </EmptyState>
  );
  const forget = (
    <Button icon="trash" onClick={() => setIsForgetting(true)}>
      {t('forgetRange')}
    </Button>
  );
  return (
    <Screen title={t('menuPages')} description={t('pagesLead')} actions={forget}>
      <div className="stack">
        <SearchBox label={t('pagesFilterLabel')} value={typed} onChange={setTyped} />
        <PageFilters filter={filter} onChange={choose} />
      </div>
      <PageTable filter={filter} empty={empty} />
      {isForgetting && (
        <ForgetRangeDialog site={filter.site} onClose={() => setIsForgetting(false)} />
      )}
    </Screen>
  );
}
