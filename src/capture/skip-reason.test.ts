import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '@/library/records/settings';
import { skipReasonOf } from './skip-reason';

const reason = (url, rules = {}) => skipReasonOf(url, { ...DEFAULT_SETTINGS, ...rules });

test.each([
  ...['localhost:3000', 'app.localhost', 'LOCALHOST.', 'nas', 'printer.local', 'wiki.internal'],
  ...['127.0.0.1', '127.1', '0x7f000001', '2130706433', '0.0.0.0', '10.1.2.3', '172.31.0.1'],
  ...['192.168.1.1', '169.254.1.1', '100.64.0.1', '[::1]', '[fd00::1]', '[::ffff:10.0.0.1]'],
])('%s is local', (host) => {
  expect(reason(`http://${host}/page`)).toBe('local-address');
});

test.each([
  'mail.google.com/mail/u/0',
  'webmail.university.example/',
  'acme.slack.com/archives/1',
  'online.citybank.example/overview',
  'mychart.hospital.example/visits',
  'docs.google.com/document/d/1',
  'www.google.co.uk/search?q=rye',
  'duckduckgo.com/?q=rye',
  'blog.example/?s=rye',
  'app.example/#/search?q=rye',
  'shop.example/Checkout/payment',
])('%s is on the built-in list', (url) => {
  expect(reason(`https://${url}`)).toBe('skip-list');
});

test.each([
  '172.32.0.1/',
  '[2001:db8::1]/',
  'local.example/news',
  'www.dailymail.example/story',
  'blog.example/searching-for-rye',
  'blog.example/algorithms/search',
  'blog.example/post?s=20',
  'news.example/cartoons',
  'www.boeing.com/history',
  'docs.python.org/3/',
])('%s may be kept', (url) => {
  expect(reason(`https://${url}`)).toBeUndefined();
});

test('the user’s list replaces the built-in one, however its rules are typed', () => {
  const skipList = ['', ' HTTPS://www.Diary.example/private/ ', 'a.example/(x', '*?draft=1'];
  expect(reason('https://mail.google.com/', { skipList })).toBeUndefined();
  expect(reason('https://diary.example/private/monday', { skipList })).toBe('skip-list');
  expect(reason('https://diary.example/public', { skipList })).toBeUndefined();
  expect(reason('https://b.example/post?draft=1', { skipList })).toBe('skip-list');
  expect(reason('https://b.example/post?draft=0', { skipList })).toBeUndefined();
});

test('blocked and chosen sites cover their subdomains only', () => {
  const rules = { mode: 'chosen', chosenSites: ['a.example'], blockedSites: ['ads.a.example'] };
  expect(reason('https://www.a.example/', rules)).toBeUndefined();
  expect(reason('https://x.ads.a.example/', rules)).toBe('blocked');
  expect(reason('https://extra.example/', rules)).toBe('not-chosen');
});
