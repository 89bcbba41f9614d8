import { expect, test, vi } from 'vitest';
import { parseSites } from './parse-sites';

vi.mock('@/messages/text', () => ({ t: (...words: string[]) => words.join(' ') }));

test.each([
  ['News.Example', ['news.example']],
  ['a.example, b.example;c.example\na.example', ['a.example', 'b.example', 'c.example']],
  ['https://www.shop.example:8080/a,b?c=d', ['shop.example']],
  ['*.blog.example .wiki.example.', ['blog.example', 'wiki.example']],
  ['bücher.example', ['xn--bcher-kva.example']],
  ['  ', []],
])('%j names %j', (typed, sites) => {
  expect(parseSites(typed)).toEqual(sites);
});

test.each(['news', 'a..example', 'http://', '<b>.example'])('%j is refused by name', (typed) => {
  expect(() => parseSites(`good.example ${typed}`)).toThrow(`siteInvalid ${typed}`);
});
