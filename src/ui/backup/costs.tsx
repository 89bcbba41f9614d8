import type { ReactNode } from 'react';
import type { Quote } from '@/backup/chain/quote';
import { formatSol } from '@/backup/networks';
import { t } from '@/messages/text';
import { Notice } from '@/ui/kit/notice';

export function Costs({ quote, again }: { quote: Quote; again: boolean }): ReactNode {
  const { kind, rent, fee, priorityFee, priorityFeeCap, capped } = quote;
  const total = rent + fee + priorityFee;
  const lines = [
    [rent < 0 ? 'backupRentBack' : 'backupRent', rent],
    ['backupFee', fee],
    ['backupPriorityFee', priorityFee],
    [total < 0 ? 'backupTotalBack' : 'backupTotal', total],
  ] as const;

  return (
    <>
      {again && <Notice tone="warning">{t('backupAgain')}</Notice>}
      <p>{t(kind === 'close' ? 'backupHistoryStays' : 'backupPermanent')}</p>
      <dl className="costs">
        {lines.map(([label, lamports]) => (
          <div key={label}>
            <dt>{t(label)}</dt>
            <dd>{formatSol(Math.abs(lamports))}</dd>
          </div>
        ))}
      </dl>
      <p className="muted small">
        {t(capped ? 'backupCapped' : 'backupCap', formatSol(priorityFeeCap))}
      </p>
    </>
  );
}
