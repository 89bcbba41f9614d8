import { useState, type ReactNode } from 'react';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { ConfirmDialog } from '@/ui/kit/dialog';
import { Facts } from '@/ui/kit/facts';
import { SelectField } from '@/ui/kit/field';
import { formatSize, formatWhen } from '@/ui/kit/format';
import { ErrorNotice, Notice } from '@/ui/kit/notice';
import { Section } from '@/ui/kit/section';
import { useRequest } from '@/ui/kit/use-request';
import { hrefOf } from '@/ui/library/route';
import { CopyRemark } from '@/ui/sync/copy-remark';
import { StopDialog } from '@/ui/sync/stop-dialog';
import type { SettingsSectionProps } from './section-props';

const KEEP_DAYS = [30, 90, 365, 3 * 365];

function spanOf(days: number): string {
  const [amount, unit] = days % 365 ? [days, 'day'] : [days / 365, 'year'];
  return amount.toLocaleString(t('appLanguage'), { style: 'unit', unit, unitDisplay: 'long' });
}

function KeepField({ settings: { keepDays }, change }: SettingsSectionProps): ReactNode {
  const [shorter, setShorter] = useState<number>();

  function choose(days: number | null): void {
    if (days !== null && days < (keepDays ?? Infinity)) setShorter(days);
    else void change({ keepDays: days });
  }

  return (
    <>
      <SelectField
        className="keep"
        label={t('keepLabel')}
        hint={t('keepHint')}
        value={keepDays ?? ''}
        onChange={(event) => choose(Number(event.target.value) || null)}
      >
        <option value="">{t('keepForever')}</option>
        {[...new Set(KEEP_DAYS.concat(keepDays ?? []))].map((days) => (
          <option key={days} value={days}>
            {spanOf(days)}
          </option>
        ))}
      </SelectField>
      {shorter && (
        <ConfirmDialog
          danger
          title={t('keepTitle', spanOf(shorter))}
          confirmLabel={t('keepConfirm')}
          onConfirm={() => change({ keepDays: shorter })}
          onClose={() => setShorter(undefined)}
        >
          <p className="muted">
            {t('keepWarning')} {t('keepHint')}
          </p>
          <CopyRemark>{t('keepInCopy')}</CopyRemark>
        </ConfirmDialog>
      )}
    </>
  );
}

export function StorageSection(props: SettingsSectionProps): ReactNode {
  const { data: stats, error, reload } = useRequest('stats', undefined, ['pages']);
  const [isErasing, setIsErasing] = useState(false);

  async function erase(withCopy: boolean): Promise<void> {
    if (withCopy) await send('stopSync', { erase: true });
    await send('eraseAll');
    reload();
  }

  const dataLink = (
    <a className="button compact" href={hrefOf('data')}>
      {t('menuData')}
    </a>
  );
  return (
    <Section title={t('storageTitle')}>
      <ErrorNotice error={error} onRetry={reload} />
      {stats && (
        <Facts
          facts={[
            [t('read'), stats.read.toLocaleString()],
            [t('unread'), stats.unread.toLocaleString()],
            [t('storageUsed'), formatSize(stats.bytesUsed)],
            [t('lastExported'), stats.lastExportAt ? formatWhen(stats.lastExportAt) : t('never')],
          ]}
        />
      )}
      <Notice actions={dataLink}>{t('uninstallWarning')}</Notice>
      <KeepField {...props} />
      <Button variant="danger" icon="trash" onClick={() => setIsErasing(true)}>
        {t('eraseAll')}
      </Button>
      {isErasing && (
        <StopDialog
          title={t('eraseTitle')}
          warning={t('eraseWarning')}
          confirmLabel={t('eraseAll')}
          onConfirm={erase}
          onClose={() => setIsErasing(false)}
        />
      )}
    </Section>
  );
}
