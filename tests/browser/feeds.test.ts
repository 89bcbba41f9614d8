import type { IncomingHttpHeaders } from 'node:http';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { browser } from 'wxt/browser';
import { FEED_URL, FRONT_PAGE_URL } from '../../scripts/samples/templates';
import { launchAkin, type Akin } from '../support/browser';

declare const chrome: typeof browser;

const RSS = `<rss><channel><title>Loopback news</title>
  <item><title>Feeding a rye starter</title><link>http://bakery.example/rye</link></item></channel></rss>`;

let akin: Akin;
let screen: Page;

const origins = async (origin: 'feed' | 'link') => akin.send('matchingIds', { filter: { origin } });
const alarm = async () => (await akin.ownPage()).evaluate(() => chrome.alarms.get('poll-feeds'));
const button = (name: string) => screen.getByRole('button', { name, exact: true });

async function addFeed(url: string) {
  await screen.getByLabel('Address of a feed or a site').fill(url);
  await button('Add feed').click();
}

beforeAll(async () => {
  akin = await launchAkin();
  await akin.turnOn();
  screen = await akin.openOwn('library.html#/sources');
});
afterAll(() => akin.close());

test('cards on a listing become candidates without a request, and a read one a full record', async () => {
  await akin.read(FRONT_PAGE_URL);
  await expect
    .poll(async () => (await origins('link')).length, { timeout: 120_000 })
    .toBeGreaterThan(2);
  expect(akin.requests).toEqual([]);
  expect(await alarm()).toBeUndefined();

  const { rows } = await akin.send('browse', { filter: { origin: 'link' }, offset: 0, limit: 1 });
  const { id, url } = rows[0]!.page;
  expect(akin.sites.hits).not.toContain(url);
  await akin.read(url);
  const page = await akin.send('page', { id });
  expect(page).toMatchObject({ origin: 'visit', readAt: expect.any(Number) });
  expect(page).not.toHaveProperty('expiresAt');
});

test('a typed loopback feed is polled through a redirect, conditionally and without cookies', async () => {
  const base = `http://127.0.0.1:${akin.sites.port}`;
  const asked: IncomingHttpHeaders[] = [];
  let status = 200;
  akin.sites.put(`${base}/old`, { status: 301, headers: { location: '/feed' } });
  akin.sites.put(`${base}/feed`, ({ headers }) => {
    asked.push(headers);
    if (status === 200 && headers['if-none-match'] === '"v1"') return { status: 304 };
    return { status, body: RSS, headers: { etag: '"v1"', 'set-cookie': 'planted=1' } };
  });
  await akin.context.addCookies([{ url: base, name: 'session', value: 'private' }]);

  await addFeed(`${base}/old`);
  await screen.getByText('Loopback news').waitFor();
  await screen.getByText(`${base}/feed`).waitFor();
  await expect.poll(() => origins('feed'), { timeout: 120_000 }).toEqual(['bakery.example/rye']);
  await expect.poll(alarm).toBeDefined();

  await akin.send('checkFeeds', { url: `${base}/feed` });
  expect(asked.map((headers) => headers['if-none-match'])).toEqual([undefined, '"v1"']);
  expect((await akin.send('feeds'))[0]).toMatchObject({ failures: 0, itemCount: 1 });
  status = 503;
  await button('Check Loopback news now').click();
  await screen.getByText('The server answered 503').waitFor();
  status = 410;
  await button('Check Loopback news now').click();
  await screen.getByText('Akin no longer checks it.').waitFor();
  await expect.poll(alarm).toBeUndefined();
  status = 200;
  await button('Check Loopback news now').click();
  await expect.poll(alarm).toBeDefined();
  expect(asked.filter(({ cookie }) => cookie)).toEqual([]);
  expect((await akin.context.cookies(base)).map(({ name }) => name)).toEqual(['session']);

  await screen.getByRole('switch', { name: 'Check feeds' }).uncheck();
  await expect.poll(alarm).toBeUndefined();
  await button('Remove Loopback news').click();
  await expect.poll(() => akin.send('feeds')).toEqual([]);
});

test('a feed that a page names cannot reach a local address, even by redirect', async () => {
  // The test's own server stands for the local service, and would record the request.
  const local = `http://127.0.0.1:${akin.sites.port}/private`;
  akin.sites.put(local, { body: RSS });
  akin.sites.put('http://sly.example/feed', { status: 302, headers: { location: local } });
  for (const url of [local, 'http://sly.example/feed']) {
    await expect(akin.send('followPageFeed', { url })).rejects.toMatchObject({
      code: 'LOCAL_ADDRESS',
    });
  }
  expect(akin.sites.hits).toContain('http://sly.example/feed');
  expect(akin.sites.hits).not.toContain(local);
});

test('one click in the popup follows the site’s feed', async () => {
  const popup = await akin.popup(await akin.open(FRONT_PAGE_URL));
  await popup.getByRole('button', { name: 'More actions' }).click();
  await popup.getByRole('button', { name: 'Follow feed' }).click();
  await popup.getByRole('button', { name: 'Following' }).waitFor();
  expect(await akin.send('feeds')).toMatchObject([{ url: FEED_URL, isUserGiven: false }]);
  await popup.close();
});

test('malformed OPML adds its feeds, and one that fails says why', async () => {
  akin.sites.put('http://good.example/feed', { body: RSS });
  const opml = `<opml><outline text="Salt & "Rye"" xmlUrl="http://good.example/feed"/>
    <outline text="Gone" xmlUrl="http://gone.example/feed"/>`;
  await screen.bringToFront();
  await screen
    .getByRole('region', { name: 'Feeds' })
    .locator('input[type=file]')
    .setInputFiles({ name: 'feeds.opml', mimeType: 'text/xml', buffer: Buffer.from(opml) });
  await screen.getByText('Feeds: 2 added').waitFor();
  await screen.getByRole('listitem').filter({ hasText: 'Gone' }).getByText('404').waitFor();
  await screen
    .getByRole('listitem')
    .filter({ hasText: 'Salt & "Rye"' })
    .getByText('Lists 1 page')
    .waitFor();
  expect(akin.errors).toEqual([]);
});
