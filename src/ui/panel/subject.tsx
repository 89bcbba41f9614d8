import type { ReactNode } from 'react';
import type { TabRequest } from '@/messages/tab';
import { t } from '@/messages/text';
import { Price, SiteMark, titleOf } from '@/ui/cards/page-parts';
import { Icon } from '@/ui/kit/icon';
import { PriceHistory } from './price-history';
import { SkipNotice } from './skip-notice';
import { SubjectActions } from './subject-actions';
import type { Tab } from './use-tab';

/** The tab's own page, and whether it is saved. The box has its full height while the tab is read. */
export function Subject({ request, tab }: { request: TabRequest; tab: Tab }): ReactNode {
  const { state, act } = tab;
  const page = state && 'page' in state ? state.page : undefined;
  const saved = state?.status === 'saved' ? page : undefined;
  return (
    <div className="subject">
      <div className="subject-head">
        <div>
          <p className="subject-title truncate" dir="auto">
            {page ? titleOf(page) : t(state ? 'unreadableSubject' : 'readingPage')}
          </p>
          <p className="page-meta">
            {page && <SiteMark site={page.site} />}
            <span className="truncate">{page?.site}</span>
            {saved && (
              <span className="saved">
                <Icon name="check" />
                {t('saved')}
              </span>
            )}
          </p>
        </div>
        {page && <Price page={page} />}
        <SubjectActions saved={saved} act={act} />
      </div>
      {page && <PriceHistory page={page} />}
      {state?.status === 'skipped' && (
        <SkipNotice request={request} site={state.page.site} reason={state.reason} act={act} />
      )}
    </div>
  );
}
