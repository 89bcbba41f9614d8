import { expect, onTestFinished, test, vi } from 'vitest';
import { formatDate, formatPrice, formatSize, formatWhen } from './format';

vi.mock('@/messages/text', () => ({ t: (key: string) => (key === 'appLanguage' ? 'en' : key) }));

const NOW = new Date(2025, 2, 14, 9, 0).getTime();

test.each([
  [new Date(2025, 2, 14, 8, 59, 30), 'justNow'],
  [new Date(2025, 2, 14, 8, 15), '45 minutes ago'],
  [new Date(2025, 2, 14, 11, 30), 'in 2 hours'],
  [new Date(2025, 2, 13, 1, 0), 'yesterday'],
  [new Date(2025, 2, 12, 23, 0), '2 days ago'],
  [new Date(2024, 0, 1), formatDate(new Date(2024, 0, 1).getTime())],
])('%s is %s', (time, words) => {
  expect(formatWhen(time.getTime(), NOW)).toBe(words);
});

test('a date of publication is the same day in every zone, and a moment is local', async () => {
  vi.stubEnv('TZ', 'America/Los_Angeles').resetModules();
  onTestFinished(() => void vi.unstubAllEnvs());
  const { formatPublished } = await import('./format');
  expect(formatPublished(Date.UTC(2025, 2, 14))).toContain('14');
  expect(formatPublished(Date.UTC(2025, 2, 14, 3))).toContain('13');
  expect(formatPublished(NaN)).toBe('');
});

test('a price shows cents only when it has some, whatever a page calls its currency', () => {
  expect(formatPrice(49, 'EUR').match(/\d/g)).toEqual(['4', '9']);
  expect(formatPrice(49.5, 'EUR')).toMatch(/49\D50/);
  expect(formatPrice(49.5, 'dollars!')).toMatch(/^49\D50$/);
});

test('sizes use the largest unit that fits', () => {
  expect(formatSize(0)).toMatch(/^0\s/);
  expect(formatSize(20_400)).toMatch(/^20\s/);
  expect(formatSize(2_540_000_000)).toMatch(/^2\D5\s/);
});
