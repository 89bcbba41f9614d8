import { useState, type ReactNode } from 'react';
import type { Signal } from '@/library/records/signal';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { titleOf } from '@/ui/cards/page-parts';
import { Button } from '@/ui/kit/button';
import { formatWhen } from '@/ui/kit/format';
import { ErrorNotice } from '@/ui/kit/notice';
import { Section } from '@/ui/kit/section';
import { useAction } from '@/ui/kit/use-action';
import { useSteadyChanges } from '@/ui/kit/use-changes';
import { useRequest } from '@/ui/kit/use-request';
import { WebLink } from '@/ui/kit/web-link';

const STEP = 12;
const VERBS = {
  like: 'liked',
  dislike: 'notForMe',
  save: 'saved',
  open: 'signalOpen',
  revisit: 'signalRevisit',
} as const;

function verbOf({ kind, amount }: Signal): string {
  if (kind !== 'read') return t(VERBS[kind]);
  return amount < 60
    ? t('signalReadSeconds', Math.round(amount))
    : t('signalReadMinutes', Math.round(amount / 60));
}

export function RecentSignals({ onUndone }: { onUndone: () => void }): ReactNode {
  const [limit, setLimit] = useState(STEP);
  const { data = [], error, reload } = useRequest('recentSignals', { limit });
  useSteadyChanges(['taste'], reload);
  const undo = useAction(async ({ pageId, kind }: Signal) => {
    await send('undoSignal', { id: pageId, kind });
    reload();
    onUndone();
  });
  if (!data.length) return <ErrorNotice error={error} onRetry={reload} />;
  return (
    <Section title={t('signalsTitle')} description={t('signalsLead')}>
      <ErrorNotice error={undo.error ?? error} />
      <ul className="signals list steady">
        {data.map(({ signal, page }) => (
          <li key={`${signal.kind} ${page.id}`} className="row">
            <span className="muted">{verbOf(signal)}</span>
            <WebLink className="grow truncate" href={page.url}>
              {titleOf(page)}
            </WebLink>
            <span className="muted small">{formatWhen(signal.at)}</span>
            <Button
              compact
              aria-label={t('undoSignal', verbOf(signal), titleOf(page))}
              onClick={() => undo.run(signal)}
            >
              {t('undo')}
            </Button>
          </li>
        ))}
      </ul>
      {data.length >= limit && <Button onClick={() => setLimit(limit * 3)}>{t('showMore')}</Button>}
    </Section>
  );
}
