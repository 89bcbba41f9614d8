import { useState, type ReactNode } from 'react';
import type { BrowseFilter } from '@/messages/library';
import { t } from '@/messages/text';
import { isFiltered, NothingPasses } from '@/ui/cards/filter-chips';
import { Button, IconButton } from '@/ui/kit/button';
import { ToggleChip } from '@/ui/kit/chip';
import { EmptyState } from '@/ui/kit/empty-state';
import { SearchBox } from '@/ui/kit/search-box';
import { Screen } from '@/ui/kit/section';
import { useDebounced } from '@/ui/kit/use-debounced';
import { hrefOf, navigate, useRoute } from '@/ui/library/route';
import { ForgetRangeDialog } from './forget-range-dialog';
import { PageFilters } from './page-filters';
import { PageTable } from './page-table';
import type { Layout } from './use-rows';

const LAYOUT_KEY = 'pagesLayout';
const LAYOUTS = { list: 'layoutList', grid: 'layoutGrid' } as const;

export function PagesScreen(): ReactNode {
  const collection = useRoute().params.get('collection') ?? undefined;
  const [chosen, setChosen] = useState<BrowseFilter>({});
  const [typed, setTyped] = useState('');
  const [isForgetting, setIsForgetting] = useState(false);
  const filter = { ...chosen, collection, words: useDebounced(typed.trim()) || undefined };
  const [hasSuggestions, setHasSuggestions] = useState(false);
  // Each of these asks for pages of its own kind, and one index answers it alone.
  const isNarrowed =
    hasSuggestions || filter.origin || filter.collection || filter.status === 'read';
  const [layout, setLayout] = useState<Layout>(() =>
    localStorage.getItem(LAYOUT_KEY) === 'grid' ? 'grid' : 'list',
  );

  function chooseLayout(chosen: Layout): void {
    localStorage.setItem(LAYOUT_KEY, chosen);
    setLayout(chosen);
  }

  function choose(next: BrowseFilter): void {
    setChosen(next);
    if (next.collection !== collection) navigate('pages', { collection: next.collection });
  }

  function clear(): void {
    choose({});
    setTyped('');
  }

  const bringHistory = (
    <a className="button" href={hrefOf('start')}>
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
  const actions = (
    <>
      {(Object.keys(LAYOUTS) as Layout[]).map((one) => (
        <IconButton
          key={one}
          icon={one}
          label={t(LAYOUTS[one])}
          aria-pressed={one === layout}
          onClick={() => chooseLayout(one)}
        />
      ))}
      <Button icon="trash" onClick={() => setIsForgetting(true)}>
        {t('forgetRange')}
      </Button>
    </>
  );
  return (
    <Screen title={t('menuPages')} description={t('pagesLead')} actions={actions}>
      <div className="stack">
        <SearchBox label={t('pagesFilterLabel')} value={typed} onChange={setTyped} />
        <PageFilters filter={filter} onChange={choose}>
          <ToggleChip
            label={t('pagesSuggestions')}
            pressed={hasSuggestions}
            onChange={setHasSuggestions}
          />
        </PageFilters>
      </div>
      <PageTable
        filter={isNarrowed ? filter : { ...filter, own: true }}
        layout={layout}
        empty={empty}
      />
      {isForgetting && (
        <ForgetRangeDialog site={filter.site} onClose={() => setIsForgetting(false)} />
      )}
    </Screen>
  );
}
