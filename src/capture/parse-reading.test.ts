import { expect, test } from 'vitest';
import { addressOf } from './address';
import { parseReading } from './parse-reading';
import { fromTabTitle, visitDraft } from './visit-draft';

const URL = 'https://a.example/page';
const content = { kind: 'product', title: 'Kettle', excerpt: '', tags: [] };
const parse = (fields) =>
  parseReading({
    url: URL,
    loadedUrl: URL,
    loadedAt: 1,
    extracted: { ...content, text: '', links: [], feeds: [], ...fields },
  }).extracted;

test('odd details and unknown fields are dropped, and the page is kept', () => {
  const extracted = parse({
    id: 'bank.example',
    language: 'English',
    tags: ['tea', 7],
    product: { brand: 'Holm', price: -1, currency: 'dollars' },
    links: [URL, 'javascript:alert(1)'].map((url) => ({ ...content, url })),
    feeds: [{ url: 'file:///feed.xml', title: '' }],
  });
  expect(extracted).toEqual({
    ...content,
    text: '',
    tags: ['tea'],
    product: { brand: 'Holm' },
    links: [{ ...content, url: URL }],
    feeds: [],
  });
});

test('long values are cut', () => {
  const { title, text } = parse({ title: 'x'.repeat(1e6), text: 'x'.repeat(1e6) });
  expect([title.length, text.length]).toEqual([1000, 200_000]);
});

test('a malformed reading is refused with its cause', () => {
  expect(() => parse({ text: 7 })).toThrow('extracted.text is malformed');
  expect(() => parseReading(null)).toThrow('could not be read');
});

test('an address that stands in for a title keeps no secret', () => {
  const url = `${URL}?token=hunter2`;
  expect(visitDraft(addressOf(url), parse({ title: url }), 1).title).toBe('a.example/page');
});

test('a file name becomes words', () => {
  expect(fromTabTitle('rye_bread-guide.PDF').title).toBe('rye bread guide');
});

test('a front page is known by its title and description, not by its teasers', () => {
  const links = Array(5).fill({ ...content, url: URL });
  const listing = parse({ kind: 'other', text: 'Teasers', links });
  expect(visitDraft(addressOf('https://a.example/'), listing, 1).text).toBe('');
  expect(visitDraft(addressOf(URL), listing, 1).text).toBe('Teasers');
});
