import type { ReactNode } from 'react';
import type { PageFilter } from '@/library/filter';
import type { TabRequest } from '@/messages/tab';
import { t } from '@/messages/text';
import { FilterChips, isFiltered, isWorthFiltering, NothingPasses } from '@/ui/cards/filter-chips';
import { cardsOf, MatchSections, NoCloseMatch, openCardsOf } from '@/ui/cards/match-sections';
import { Button } from '@/ui/kit/button';
import { EmptyState } from '@/ui/kit/empty-state';
import { ErrorNotice } from '@/ui/kit/notice';
import { SiteAccessNotice } from '@/ui/site-access/site-access-notice';
import { openLibrary } from './open-library';
import { ResultsPage } from './results-page';
import { SkipNotice } from './skip-notice';
import { Subject } from './subject';
import type { Tab } from './use-tab';

interface ThisPageProps {
  request: TabRequest;
  tab: Tab;
  filter: PageFilter;
  onFilter: (filter: PageFilter) => void;
}

function NoMatch({ tab, filter, onFilter }: ThisPageProps): ReactNode {
  if (tab.error)
    return <ErrorNotice error={tab.error} title={t('matchesFailed')} onRetry={tab.reload} />;
  if (tab.state?.status === 'off') {
    const setUp = (
      <Button variant="primary" onClick={() => openLibrary('for-you')}>
        {t('setUp')}
      </Button>
    );
    return (
      <EmptyState icon="lock" title={t('offTitle')} actions={setUp}>
        {t('offHint')}
      </EmptyState>
    );
  }
  if (tab.state?.status === 'unreadable') {
    return (
      <EmptyState icon="block" title={t('unreadableTitle')}>
        {t('unreadableHint')}
      </EmptyState>
    );
  }
  if (isFiltered(filter)) return <NothingPasses onClear={() => onFilter({})} />;
  if (cardsOf(tab.matches).length) return <NoCloseMatch />;
  const bringHistory = <Button onClick={() => openLibrary('start')}>{t('bringHistory')}</Button>;
  return (
    <EmptyState title={t('emptyLibraryTitle')} actions={bringHistory}>
      {t('emptyLibraryHint')}
    </EmptyState>
  );
}

export function ThisPage(props: ThisPageProps): ReactNode {
  const { request, tab, filter, onFilter } = props;
  const pages = cardsOf(tab.matches).map((card) => card.page);
  const access = tab.lacksAccess && <SiteAccessNotice>{t('siteAccessPages')}</SiteAccessNotice>;
  // Without access the browser hides even a tab's address, and the usual reason would be wrong.
  if (access && tab.state?.status === 'unreadable') return access;
  if (tab.state?.status === 'left-alone') {
    return (
      <>
        <SkipNotice request={request} {...tab.state} act={tab.act} />
        <EmptyState icon="lock" title={t('leftAloneTitle')}>
          {t('leftAloneHint')}
        </EmptyState>
      </>
    );
  }
  if (tab.query) return <ResultsPage request={request} query={tab.query} onSaved={tab.reload} />;
  return (
    <>
      {access}
      {(tab.state ? tab.state.status !== 'off' : !tab.error) && (
        <Subject request={request} tab={tab} />
      )}
      {(isWorthFiltering(openCardsOf(tab.matches)) || isFiltered(filter)) && (
        <FilterChips filter={filter} onChange={onFilter} pages={pages} />
      )}
      {!!tab.matches?.similar.length && <ErrorNotice error={tab.error} onRetry={tab.reload} />}
      <MatchSections
        matches={tab.matches}
        filter={tab.matchedFilter}
        busy={tab.busy}
        empty={<NoMatch {...props} />}
      />
    </>
  );
}
