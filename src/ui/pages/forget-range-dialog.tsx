import { useState, type ReactNode } from 'react';
import { toFailure, type Failure } from '@/common/errors';
import type { PageFilter } from '@/library/filter';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { ConfirmDialog } from '@/ui/kit/dialog';
import { Field, SelectField } from '@/ui/kit/field';
import { formatPages } from '@/ui/kit/format';
import { ErrorNotice } from '@/ui/kit/notice';
import { useRequest } from '@/ui/kit/use-request';
import { parseSite } from '@/ui/settings/parse-sites';
import { CopyRemark } from '@/ui/sync/copy-remark';

const HOUR_MS = 3_600_000;
const RANGES = [
  { value: '', label: 'ageAny' },
  { value: '1', label: 'rangeHour' },
  { value: '24', label: 'rangeDay' },
  { value: '168', label: 'ageWeek' },
  { value: 'dates', label: 'rangeDates' },
] as const;

interface Choice {
  site: string;
  /** Hours, `dates` or nothing. */
  range: string;
  from: string;
  to: string;
}

/** No filter while nothing is chosen, since an empty one would pass every page. */
function toFilter(choice: Choice, now: number): { filter?: PageFilter; error?: Failure } {
  const { site, range, from, to } = choice;
  const filter: PageFilter = {};
  try {
    if (site.trim()) filter.site = parseSite(site.trim());
  } catch (error) {
    return { error: toFailure(error) };
  }
  if (range === 'dates') {
    if (from) filter.since = new Date(`${from}T00:00`).getTime();
    if (to) filter.until = new Date(`${to}T23:59:59.999`).getTime();
  } else if (range) filter.since = now - Number(range) * HOUR_MS;
  const values = Object.values(filter);
  return values.length && !values.includes(NaN) ? { filter } : {};
}

export function ForgetRangeDialog(props: { site?: string; onClose: () => void }): ReactNode {
  const [now] = useState(Date.now);
  const [choice, setChoice] = useState<Choice>({
    site: props.site ?? '',
    range: '',
    from: '',
    to: '',
  });
  const [isTyping, setIsTyping] = useState(false);
  const { filter, error } = toFilter(choice, now);
  const found = useRequest(
    'browse',
    { filter: filter ?? {}, offset: 0, limit: 0 },
    ['pages'],
    !!filter,
  );
  const count = filter && !found.loading ? found.data?.total : undefined;
  const bind = (name: keyof Choice) => ({
    value: choice[name],
    onChange: (event: { target: { value: string } }) =>
      setChoice({ ...choice, [name]: event.target.value }),
  });

  return (
    <ConfirmDialog
      danger
      title={t('forgetRange')}
      confirmLabel={count ? t('forgetCount', formatPages(count)) : t('forget')}
      disabled={!count}
      onConfirm={() => filter && send('forgetPages', { filter })}
      onClose={props.onClose}
    >
      <Field
        label={t('site')}
        hint={t('forgetSiteHint')}
        placeholder={t('sitePlaceholder')}
        onFocus={() => setIsTyping(true)}
        onBlur={() => setIsTyping(false)}
        {...bind('site')}
      />
      <SelectField label={t('forgetWhen')} {...bind('range')}>
        {RANGES.map(({ value, label }) => (
          <option key={value} value={value}>
            {t(label)}
          </option>
        ))}
      </SelectField>
      {choice.range === 'dates' && (
        <div className="row">
          <Field type="date" className="grow" label={t('rangeFrom')} {...bind('from')} />
          <Field type="date" className="grow" label={t('rangeTo')} {...bind('to')} />
        </div>
      )}
      <ErrorNotice error={isTyping ? found.error : (error ?? found.error)} />
      <p className="muted" role="status">
        {t(count === 0 ? 'forgetNone' : 'forgetWarning')}
      </p>
      <CopyRemark>{t('forgetRangeEverywhere')}</CopyRemark>
    </ConfirmDialog>
  );
}
