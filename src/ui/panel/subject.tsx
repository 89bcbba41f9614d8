import type { ReactNode } from 'react';
import type { TabRequest, TabState } from '@/messages/tab';
import { t } from '@/messages/text';
import { SiteMark, titleOf } from '@/ui/cards/page-parts';
import { Icon } from '@/ui/kit/icon';
import { useSettings } from '@/ui/kit/use-settings';
import { ErrorNotice } from '@/ui/kit/notice';
import { FollowFeedButton } from '@/ui/sources/follow-feed-button';
import { PriceHistory } from './price-history';
import { SkipNotice } from './skip-notice';
import { SubjectActions } from './subject-actions';

interface SubjectProps {
  request: TabRequest;
  /** Undefined while the tab is being read. The box has its full height meanwhile. */
  state: TabState | undefined;
  onChanged: () => void;
}

/** The tab's own page: whether it is saved, and what can be done with it. */
export function Subject({ request, state, onChanged }: SubjectProps): ReactNode {
  const settings = useSettings(!!state);
  const page = state && 'page' in state ? state.page : undefined;
  const shared = { request, settings, onChanged };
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
            {state?.status === 'saved' && (
              <span className="saved">
                <Icon name="check" />
                {t('saved')}
              </span>
            )}
          </p>
        </div>
        {page && <PriceHistory page={page} />}
        {state && 'feeds' in state && <FollowFeedButton feeds={state.feeds} />}
      </div>
      <SubjectActions {...shared} state={state} />
      {state?.status === 'skipped' && (
        <SkipNotice {...shared} page={state.page} reason={state.reason} />
      )}
      <ErrorNotice error={settings.error} />
    </div>
  );
}
