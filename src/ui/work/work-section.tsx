import type { ReactNode } from 'react';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { Facts } from '@/ui/kit/facts';
import { ErrorNotice } from '@/ui/kit/notice';
import { Section } from '@/ui/kit/section';
import { useAction } from '@/ui/kit/use-action';
import { useRequest } from '@/ui/kit/use-request';

const MAX_SHOWN = 20;

export function WorkSection(): ReactNode {
  const { data: status, error, reload } = useRequest('workStatus', undefined, ['work', 'pages']);
  const retry = useAction(() => send('retryFailed').then(reload));
  const failed = status?.failed ?? [];
  const retryAll = failed.length > 0 && (
    <Button compact icon="refresh" busy={retry.busy} onClick={() => retry.run()}>
      {t('workRetry')}
    </Button>
  );
  return (
    <Section title={t('workTitle')} description={t('workLead')} actions={retryAll}>
      <ErrorNotice error={error ?? retry.error} />
      {status && (
        <Facts
          facts={[
            [t('workFactWaiting'), status.waiting.toLocaleString()],
            [t('workFactUnindexed'), status.unindexed.toLocaleString()],
            [t('workFactFailed'), failed.length.toLocaleString()],
          ]}
        />
      )}
      {failed.length > 0 && (
        <ul className="list">
          {failed.slice(0, MAX_SHOWN).map(({ id, title, failure }) => (
            <li key={id}>
              <p className="truncate">{title || id}</p>
              <p className="muted small">{failure.message}</p>
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
