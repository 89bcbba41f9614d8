import { describe, expect, test } from 'vitest';
import { MAX_ID_LENGTH } from '@/library/validate';
import { addressOf } from './address';
import { withCanonical } from './canonical';

const STORY = 'https://news.example/2024/rye-bread';

describe('one page has one id', () => {
  test.each([
    'http://www.news.example/2024/rye-bread/',
    'https://NEWS.example.:443/2024//rye%2Dbread#comments',
    `${STORY}?utm_source=x&fbclid=1&gclid=2&ref=home&mc_cid=3`,
    `${STORY}#:~:text=rye`,
    `${STORY}/index.html`,
    `${STORY}/amp/`,
    `${STORY}/print`,
    `${STORY}.amp`,
    `${STORY}?amp`,
    `${STORY}?outputType=amp&m=1&print=true`,
    `${STORY};jsessionid=A1B2`,
    'https://m.news.example/2024/rye-bread',
    'https://amp.news.example/amp/2024/rye-bread',
    'https://news-example.cdn.ampproject.org/c/s/news.example/2024/rye-bread',
  ])('%s', (url) => {
    expect(addressOf(url)).toMatchObject({
      id: 'news.example/2024/rye-bread',
      site: 'news.example',
    });
  });

  test('whatever the order of parameters', () => {
    expect(addressOf(`${STORY}?b=2&a=1`).id).toBe(addressOf(`${STORY}?a=1&b=2`).id);
  });
});

test.each([
  ['https://a.example/item?id=1', 'https://a.example/item?id=2'],
  ['https://a.example/item?code=KT17', 'https://a.example/item?code=KT18'],
  ['https://a.example/#/rye', 'https://a.example/#/spelt'],
  ['https://a.example/#!rye', 'https://a.example/'],
  ['https://a.example/shop/amp', 'https://a.example/shop'],
  ['https://a.example/functions/print', 'https://a.example/functions'],
  ['https://a.example/?m=202401', 'https://a.example/'],
  ['https://amp.dev/about', 'https://m.dev/about'],
  ['https://a.example:8443/', 'https://a.example/'],
])('%s is not %s', (one, other) => {
  expect(addressOf(one).id).not.toBe(addressOf(other).id);
});

test.each([
  'https://ann:hunter2@a.example/page',
  'https://a.example/page?access_token=hunter2&Password=hunter2&PHPSESSID=hunter2',
  'https://a.example/page?apiKey=hunter2&X-Amz-Signature=hunter2&email=hunter2',
  'https://a.example/page?code=hunter2&state=hunter2',
  'https://a.example/page?key=hunter2hunter2hunter2',
  'https://a.example/page#access_token=hunter2',
  'https://a.example/page#/route?token=hunter2',
  'https://a.example/page#/id_token=hunter2',
  'https://a.example/page?next=https%3A%2F%2Fb.example%2F%3Ftoken%3Dhunter2',
  'https://a.example/page?t=eyJhbGciOiJIUzI1NiJ9.eyJhunter2hunter2.c2ln',
  'https://a.example/page/eyJhbGciOiJIUzI1NiJ9.eyJhunter2hunter2.c2ln',
])('no secret is kept of %s', (url) => {
  const address = addressOf(url);
  expect(JSON.stringify(address)).not.toContain('hunter2');
  expect(address.url).toContain('https://a.example/page');
});

test('the stored address still leads to the page', () => {
  const url = 'http://www.a.example/x/?b=a%20b&flag&utm_medium=mail#/route';
  expect(addressOf(url).url).toBe('http://www.a.example/x/?b=a%20b&flag#/route');
});

test('long addresses get distinct ids within the limit', () => {
  const [one, other] = ['a', 'b'].map((end) => addressOf(`${STORY}/${'x'.repeat(5000)}${end}`).id);
  expect(one).toHaveLength(MAX_ID_LENGTH);
  expect(one).not.toBe(other);
});

test.each(['javascript:alert(1)', 'file:///a.html', 'about:blank', 'no address', ''])(
  '%j has no address',
  (url) => expect(addressOf(url)).toBeUndefined(),
);

test.each([
  ['https://shop.example/c/kettles/k1', 'https://www.shop.example/p/k1', 'shop.example/p/k1'],
  ['https://eu.shop.example/k1', 'https://shop.example/k1', 'shop.example/k1'],
  ['https://copy.example/story', 'https://source.example/story', 'copy.example/story'],
  ['https://ann.github.io/post', 'https://bob.github.io/post', 'ann.github.io/post'],
  ['https://blog.example/post', 'https://blog.example/', 'blog.example/post'],
  ['https://blog.example/en/post', 'https://blog.example/en/', 'blog.example/en/post'],
  ['https://blog.example/?p=7', 'https://blog.example/index.php', 'blog.example?p=7'],
  ['https://a.example/app#/rye', 'https://a.example/app', 'a.example/app#/rye'],
  ['https://blog.example/post', 'javascript:1', 'blog.example/post'],
])('%s with the canonical %s is %s', (visited, canonical, id) => {
  expect(withCanonical(addressOf(visited), canonical).id).toBe(id);
});
