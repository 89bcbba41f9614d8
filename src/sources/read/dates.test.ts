import { expect, test } from 'vitest';
import { parseDate } from './dates';

test.each([
  '1711360800',
  '1711360800000',
  '1711360800000000',
  '13355834400000000',
  '1,711,360,800',
  '1.7113608E+09',
  '45376.4166666667',
  '2024-03-25T10:00:00Z',
  '2024-03-25t11:00:00.000+01:00',
  '2024-03-25 10:00',
  '20240325T100000Z',
  '2024/03/25 10:00:00',
  '25.03.2024 10:00',
  '25/03/24 10:00',
  '3/25/2024 10:00 AM',
  'Mon, 25 Mar 2024 05:00:00 EST',
  '25 Mar 24 1000 GMT',
  'March 25, 2024 10:00',
  'Seg, 25 Mar 2024 07:00:00 -0300',
  '25. März 2024 11:00 CET',
  'Mon Mar 25 2024 11:00:00 GMT+0100',
])('reads %s', (spelling) => {
  expect(parseDate(spelling)).toBe(Date.UTC(2024, 2, 25, 10));
});

test('a weekday that looks like a month is not taken for one', () => {
  expect(parseDate('mar., 10 sept. 2024')).toBe(Date.UTC(2024, 8, 10));
});

test('a date that can be read in two ways needs an order', () => {
  expect(parseDate('01/02/2024')).toBeUndefined();
  expect(parseDate('01/02/2024', 'day-first')).toBe(Date.UTC(2024, 1, 1));
  expect(parseDate('01/02/2024', 'month-first')).toBe(Date.UTC(2024, 0, 2));
});

test.each(['', '0', '17', 'soon', '2024-02-31'])('"%s" is no date', (spelling) => {
  expect(parseDate(spelling)).toBeUndefined();
});
