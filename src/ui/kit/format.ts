import { t, type TextKey } from '@/messages/text';

export { formatPrice } from '@/common/format-price';

const DAY_MS = 86_400_000;
const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];
const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const UTC_DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
let words: Intl.RelativeTimeFormat | undefined;

export function formatDate(time: number): string {
  return Number.isNaN(new Date(time).getTime()) ? '' : DATE.format(time);
}

/** A date without a time is stored as midnight in UTC, which in the Americas is the day before. */
export function formatPublished(time: number): string {
  return formatDate(time) && (time % DAY_MS ? DATE : UTC_DATE).format(time);
}

/** Local midnight, that many days before today. */
export function startOfDay(daysAgo: number): number {
  const today = new Date();
  return new Date(today.getFullYear(), today.getMonth(), today.getDate() - daysAgo).getTime();
}

/** "5 minutes ago", "yesterday", "in 2 hours"; beyond a month, the date. */
export function formatWhen(time: number, now = Date.now()): string {
  words ??= new Intl.RelativeTimeFormat(t('appLanguage'), { numeric: 'auto' });
  const minutes = Math.trunc((time - now) / 60_000);
  if (minutes === 0) return t('justNow');
  if (Math.abs(minutes) < 60) return words.format(minutes, 'minute');
  if (Math.abs(minutes) < 24 * 60) return words.format(Math.trunc(minutes / 60), 'hour');
  const midnight = (at: number): number => new Date(at).setHours(0, 0, 0, 0);
  const days = Math.round((midnight(time) - midnight(now)) / DAY_MS);
  return Math.abs(days) <= 30 ? words.format(days, 'day') : formatDate(time);
}

export function formatSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), SIZE_UNITS.length - 1);
  return (bytes / 1000 ** power).toLocaleString(undefined, {
    style: 'unit',
    unit: SIZE_UNITS[power],
    unitDisplay: power ? 'short' : 'long',
    maximumFractionDigits: power > 1 ? 1 : 0,
  });
}

export function formatShare(share: number): string {
  return share.toLocaleString(undefined, { style: 'percent' });
}

/** Picks the singular or the plural string; the count is its `$1`. */
export function plural(count: number, one: TextKey, many: TextKey): string {
  return t(count === 1 ? one : many, count);
}

export function formatPages(count: number): string {
  return plural(count, 'pageCountOne', 'pageCountMany');
}

/** "Today", "Yesterday", "Mon 3 Mar", and with its year for a day of another. */
export function formatDay(time: number): string {
  if (time >= startOfDay(1) && time < startOfDay(-1)) {
    return t(time >= startOfDay(0) ? 'ageToday' : 'dayYesterday');
  }
  const day = new Date(time);
  if (day.getFullYear() !== new Date().getFullYear()) return formatDate(time);
  return day.toLocaleDateString(undefined, { weekday: 'short', day: 'numeric', month: 'short' });
}
