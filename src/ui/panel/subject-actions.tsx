import { useState, type ReactNode } from 'react';
import { send } from '@/messages/send';
import type { TabRequest, TabState } from '@/messages/tab';
import { t } from '@/messages/text';
import { CollectDialog } from '@/ui/collections/collect-dialog';
import { Button } from '@/ui/kit/button';
import { ErrorNotice } from '@/ui/kit/notice';
import { useAction } from '@/ui/kit/use-action';
import { useRequest } from '@/ui/kit/use-request';
import type { SettingsHandle } from '@/ui/kit/use-settings';

export interface SubjectControl {
  request: TabRequest;
  settings: SettingsHandle;
  onChanged: () => void;
}

export function SubjectActions(props: SubjectControl & { state: TabState | undefined }): ReactNode {
  const {
    request,
    state,
    settings: { settings, change },
    onChanged,
  } = props;
  const page = state && 'page' in state ? state.page : undefined;
  const isSaved = state?.status === 'saved';
  const skipped = state?.status === 'skipped' ? state.reason : undefined;
  const id = page?.id ?? '';
  const verdict = useRequest('verdictOf', { id }, ['taste'], isSaved);
  const isLiked = isSaved && verdict.data === 'like';
  const [isCollecting, setIsCollecting] = useState(false);

  const act = useAction(async (work: Promise<unknown>, refresh: () => void) => {
    await work;
    refresh();
  });
  const like = (): unknown =>
    act.run(send('setVerdict', { ids: [id], verdict: isLiked ? null : 'like' }), verdict.reload);

  return (
    <>
      <div className="subject-actions">
        <Button
          compact
          variant="quiet"
          icon="heart"
          aria-label={t('likeThisPage')}
          aria-pressed={isLiked}
          disabled={!isSaved}
          onClick={like}
        >
          {t('like')}
        </Button>
        <Button
          compact
          variant="quiet"
          icon="folder"
          aria-label={t('collectThisPage')}
          disabled={!isSaved}
          onClick={() => setIsCollecting(true)}
        >
          {t('collect')}
        </Button>
        <Button
          compact
          variant="quiet"
          icon="trash"
          aria-label={t('forgetThisPage')}
          disabled={!page}
          busy={skipped === 'forgotten'}
          onClick={() => act.run(send('forgetTab', request), onChanged)}
        >
          {t('forget')}
        </Button>
        <Button
          compact
          variant="quiet"
          icon="block"
          aria-label={t('blockThisSite')}
          disabled={!page?.site}
          busy={skipped === 'blocked'}
          onClick={() =>
            page && act.run(send('blockSite', { site: page.site, purge: false }), onChanged)
          }
        >
          {t('block')}
        </Button>
        <Button
          compact
          variant="quiet"
          className={settings?.paused ? 'paused' : undefined}
          icon={settings?.paused ? 'play' : 'pause'}
          disabled={!settings}
          onClick={() => act.run(change({ paused: !settings?.paused }), onChanged)}
        >
          {t(settings?.paused ? 'resume' : 'pause')}
        </Button>
      </div>
      <ErrorNotice error={act.error} />
      {isCollecting && page && (
        <CollectDialog
          ids={[id]}
          held={page.collections}
          onClose={() => {
            setIsCollecting(false);
            onChanged();
          }}
        />
      )}
    </>
  );
}
