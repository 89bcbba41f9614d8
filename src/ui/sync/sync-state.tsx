import type { ReactNode } from 'react';
import type { SyncStatus } from '@/messages/sync';
import { t } from '@/messages/text';
import { formatWhen, plural } from '@/ui/kit/format';
import { ErrorNotice, Notice } from '@/ui/kit/notice';
import { Progress } from '@/ui/kit/progress';

const PHASES = {
  receiving: 'syncReceiving',
  sending: 'syncSending',
  checking: 'syncChecking',
} as const;
const RESENT_SHOWN_MS = 7 * 86_400_000;

export const isWhole = ({ damaged, lacking }: SyncStatus): boolean => !damaged && !lacking;

/** What is safe in the store, and since when. */
export function syncSummary(status: SyncStatus): string {
  const { store, isOn, syncedAt, waiting } = status;
  if (!store) return t('syncSummaryNone');
  return [
    syncedAt
      ? t(
          isWhole(status) ? 'syncSummary' : 'syncSummaryPart',
          new URL(store.url).host,
          formatWhen(syncedAt),
        )
      : t('syncSummaryFirst'),
    syncedAt && waiting > 0 && plural(waiting, 'syncWaitingOne', 'syncWaitingMany'),
    !isOn && t('syncSummaryOff'),
  ]
    .filter(Boolean)
    .join(' ');
}

const isRecent = (time = -Infinity): boolean => Date.now() - time < RESENT_SHOWN_MS;

/** The round that is running, and all that is amiss. */
export function SyncState({ status }: { status: SyncStatus }): ReactNode {
  const { progress, failure, damaged, lacking, resentAt, isAsSigned } = status;
  const warnings = [
    !!damaged && plural(damaged, 'syncDamagedOne', 'syncDamagedMany'),
    !!lacking && t('syncLacking', lacking),
    isRecent(resentAt) && t('syncResent', formatWhen(resentAt!)),
    status.hasOtherCopy && t('syncOtherCopy'),
    status.isClockWrong && t('syncClock'),
    isAsSigned === false && t('syncNotAsSigned'),
  ].filter((warning) => typeof warning === 'string');
  return (
    <>
      {progress && (
        <Progress label={t(PHASES[progress.phase])} value={progress.done} max={progress.total} />
      )}
      {!progress && status.isOn && <ErrorNotice title={t('syncFailed')} error={failure} />}
      {warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {isAsSigned && <Notice tone="success">{t('syncAsSigned')}</Notice>}
    </>
  );
}
