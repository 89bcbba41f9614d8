import './panel.css';
import { useState, type ReactNode } from 'react';
import type { Failure } from '@/common/errors';
import type { PageFilter } from '@/library/filter';
import type { TabRequest, TabState } from '@/messages/tab';
import { t } from '@/messages/text';
import { CardActionsContext, type CardActions } from '@/ui/cards/card-actions';
import { ForYouList } from '@/ui/cards/for-you-list';
import { SearchView } from '@/ui/cards/search-view';
import { Button, IconButton } from '@/ui/kit/button';
import { EmptyState } from '@/ui/kit/empty-state';
import { ErrorNotice } from '@/ui/kit/notice';
import { useRequest } from '@/ui/kit/use-request';
import { ReviewNotice } from '@/ui/review/review-notice';
import { SyncNotice } from '@/ui/sync/sync-notice';
import { WorkNotice } from '@/ui/work/work-notice';
import { openLibrary } from './open-library';
import { PanelMenu } from './panel-menu';
import { Tabs, type View } from './tabs';
import { ThisPage } from './this-page';
import { useTab } from './use-tab';

const FOR_YOU_STEP = 10;
const CARD_ACTIONS: CardActions = {
  read: (id, q = '') => openLibrary(`read?${new URLSearchParams({ id, q })}`),
};

interface PanelProps {
  request: TabRequest;
  /** Changes when the tab shows another page, for a host that outlasts that. */
  subject?: string;
  /** The host's own buttons, at the end of the header. */
  controls?: (state: TabState | undefined) => ReactNode;
  /** And its own items in the menu. */
  menu?: ReactNode;
  /** Why one of them failed. */
  error?: Failure;
  /** What the host has to say, in the footer. */
  notice?: ReactNode;
}

/** What the popup, the sidebar and the side panel all show. */
export function Panel({ request, subject, controls, menu, error, notice }: PanelProps): ReactNode {
  const [view, setView] = useState<View>('page');
  const [chosen, choose] = useState<{ filter: PageFilter; subject?: string }>({ filter: {} });
  const [typed, setTyped] = useState('');
  const filter = chosen.subject === subject ? chosen.filter : {};
  const setFilter = (filter: PageFilter): void => choose({ filter, subject });
  const tab = useTab(request, filter, subject);
  const work = useRequest('workStatus', undefined, ['work'], !tab.busy);

  if (tab.isForbidden) return null;
  return (
    <div className="panel-view">
      <header>
        <h1>
          <img src="/icon.svg" alt={t('appName')} />
        </h1>
        <Tabs value={view} onChange={setView} />
        <IconButton
          icon="library"
          label={t('openLibrary')}
          onClick={() => openLibrary('for-you')}
        />
        <PanelMenu request={request} tab={tab} onAct={() => setView('page')}>
          {menu}
        </PanelMenu>
        {controls?.(tab.state)}
      </header>
      <main key={view} className="narrow-cards">
        <CardActionsContext value={CARD_ACTIONS}>
          <div id="view" className="stack" role="tabpanel" aria-labelledby={`tab-${view}`}>
            {view === 'page' && (
              <ThisPage
                key={subject}
                request={request}
                tab={tab}
                filter={filter}
                onFilter={setFilter}
              />
            )}
            {view === 'for-you' && <ForYouList step={FOR_YOU_STEP} empty={<NothingForYou />} />}
            {view === 'search' && <SearchView typed={typed} onType={setTyped} />}
          </div>
        </CardActionsContext>
      </main>
      <footer>
        {notice}
        <ErrorNotice error={tab.actError ?? error} />
        <ReviewNotice enabled={!tab.busy} onOpen={() => openLibrary('review')} />
        <SyncNotice enabled={!tab.busy} onOpen={() => openLibrary('data')} />
        <WorkNotice status={work.data} />
      </footer>
    </div>
  );
}

function NothingForYou(): ReactNode {
  const add = <Button onClick={() => openLibrary('sources')}>{t('addSources')}</Button>;
  return (
    <EmptyState icon="spark" title={t('forYouEmpty')} actions={add}>
      {t('forYouEmptyHint')}
    </EmptyState>
  );
}
