import { useState, type ReactNode } from 'react';
import { batches } from '@/common/batches';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { ConfirmDialog } from '@/ui/kit/dialog';
import { EmptyState } from '@/ui/kit/empty-state';
import { formatPages } from '@/ui/kit/format';
import { ErrorNotice } from '@/ui/kit/notice';
import { Progress } from '@/ui/kit/progress';
import { Screen } from '@/ui/kit/section';
import { useAction } from '@/ui/kit/use-action';
import { useRequest } from '@/ui/kit/use-request';
import { CopyRemark } from '@/ui/sync/copy-remark';
import { ReviewRow } from './review-row';

const ROWS_PER_STEP = 200;

export function ReviewScreen(): ReactNode {
  const [limit, setLimit] = useState(ROWS_PER_STEP);
  const { data, error, reload } = useRequest('review', { limit }, ['review', 'pages']);
  // The ids are fixed when the dialog opens, so that a page found later is not forgotten unseen.
  const [toForget, setToForget] = useState<string[]>();
  const keep = useAction((ids: string[]) => send('keepReviewed', { ids }).then(reload));
  const shown = data?.rows.map(({ page }) => page.id) ?? [];

  async function forget(ids: string[]): Promise<void> {
    for (const batch of batches(ids)) await send('forgetPages', { ids: batch });
    reload();
  }

  return (
    <Screen title={t('reviewTitle')} description={t('reviewLead')}>
      <ErrorNotice error={error ?? keep.error} />
      {data?.isChecking && <Progress label={t('reviewChecking')} />}
      {data && !data.total && !data.isChecking && (
        <EmptyState icon="check" title={t('reviewEmpty')} />
      )}
      {data && shown.length > 0 && (
        <section className="page-table" aria-label={t('reviewTitle')}>
          <header className="row">
            <span>
              {data.total > shown.length
                ? t('reviewShown', shown.length, formatPages(data.total))
                : formatPages(data.total)}
            </span>
            <Button compact busy={keep.busy} onClick={() => keep.run(shown)}>
              {t('reviewKeepAll')}
            </Button>
            <Button compact variant="danger" onClick={() => setToForget(shown)}>
              {t('forgetCount', formatPages(shown.length))}
            </Button>
          </header>
          <div className="page-rows">
            <ul>
              {data.rows.map(({ page, reason }) => (
                <ReviewRow
                  key={page.id}
                  {...{ page, reason }}
                  onKeep={() => keep.run([page.id])}
                  onForget={() => setToForget([page.id])}
                />
              ))}
            </ul>
          </div>
        </section>
      )}
      {data && data.total > limit && (
        <div className="row">
          <Button onClick={() => setLimit(limit * 2)}>{t('reviewMore')}</Button>
        </div>
      )}
      {toForget && (
        <ConfirmDialog
          danger
          title={t('forgetTitle', formatPages(toForget.length))}
          confirmLabel={t('forget')}
          onConfirm={() => forget(toForget)}
          onClose={() => setToForget(undefined)}
        >
          <p>{t('forgetWarning')}</p>
          <CopyRemark>{t('forgetEverywhere')}</CopyRemark>
        </ConfirmDialog>
      )}
    </Screen>
  );
}
