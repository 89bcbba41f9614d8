import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { checkedStoreUrl } from '@/sync/stores/address';
import { openStore } from '@/sync/stores/open-store';
import { listen } from '../../scripts/chain/listen';
import { startWebDav, type LocalWebDav } from '../../scripts/stores/webdav';

const open = (address, timeoutMs?: number) =>
  openStore(address, new AbortController().signal, timeoutMs);

async function answering(handler, kind = 'webdav', timeoutMs?: number) {
  const server = await listen(0, handler);
  onTestFinished(() => server.close());
  return open({ kind, url: server.url }, timeoutMs);
}

const always =
  (status: number, body = '', headers = {}) =>
  (_, response) =>
    response.writeHead(status, headers).end(body);

describe('the real WebDAV server', () => {
  let server: LocalWebDav;
  beforeAll(async () => void (server = await startWebDav()));
  afterAll(() => server.close());

  test('stores, lists, returns and removes a file, in a folder that it makes', async () => {
    const [store, bytes] = [open(server.store), Uint8Array.of(1, 2, 3)];
    expect(await store.list()).toEqual([]);
    await store.write('one.akin', bytes);
    expect(await open({ ...server.store, url: `${server.store.url}/akin` }).list()).toEqual([
      { name: 'one.akin', size: 3 },
    ]);
    expect(await store.read('one.akin')).toEqual(bytes);
    await store.remove('one.akin');
    await store.remove('one.akin');
    await expect(store.read('one.akin')).rejects.toMatchObject({ code: 'FILE_GONE' });
  });

  test('names a wrong password and a wrong path', async () => {
    await expect(open({ ...server.store, password: 'wrong' }).list()).rejects.toMatchObject({
      code: 'WRONG_PASSWORD',
    });
    await expect(
      open({ ...server.store, url: `${server.store.url}/no/such` }).list(),
    ).rejects.toMatchObject({ code: 'NOT_A_STORE' });
  });
});

test('a listing may have any prefix, and properties that are not found', async () => {
  const store = await answering(
    always(
      207,
      `<?xml version="1.0"?><d:multistatus xmlns:d="DAV:" xmlns:lp1="DAV:">
      <d:response><d:href>/dav/akin/</d:href><d:propstat><d:prop><d:getcontentlength/></d:prop>
        <d:status>HTTP/1.1 404 Not Found</d:status></d:propstat></d:response>
      <d:response><d:href>/dav/akin/a.akin</d:href><d:propstat><d:prop>
        <lp1:getcontentlength>12</lp1:getcontentlength></d:prop></d:propstat></d:response>
    </d:multistatus>`,
    ),
  );
  expect(await store.list()).toEqual([{ name: 'a.akin', size: 12 }]);
});

test.each([
  ['a sign-in page', 'NOT_A_STORE', always(200, '<html>Sign in</html>')],
  [
    'a listing that is cut short',
    'STORE_FAULT',
    always(207, '<d:multistatus xmlns:d="DAV:"><d:response>'),
  ],
  ['an empty answer', 'STORE_FAULT', always(207, '<d:multistatus xmlns:d="DAV:">')],
  ['a redirect', 'STORE_MOVED', always(302, '', { location: '/elsewhere' })],
  ['maintenance', 'STORE_FAULT', always(503)],
  ['a dropped connection', 'STORE_UNREACHABLE', (request) => request.destroy()],
])('%s is no empty store, but %s', async (_, code, handler) => {
  await expect((await answering(handler)).list()).rejects.toMatchObject({ code });
});

test('a slow store and a full one each say so', async () => {
  await expect((await answering(() => undefined, 'webdav', 50)).list()).rejects.toMatchObject({
    code: 'STORE_SLOW',
  });
  const fullNode = await answering(
    always(500, '{"Message":"write: no space left on device"}'),
    'ipfs',
  );
  for (const store of [await answering(always(507)), fullNode]) {
    await expect(store.write('a', new Uint8Array(1))).rejects.toMatchObject({ code: 'STORE_FULL' });
  }
});

test('a limit on a file’s size is not called a full store', async () => {
  const store = await answering((request, response) =>
    always(request.method === 'PUT' ? 413 : 201)(request, response),
  );
  await expect(store.write('a', new Uint8Array(1))).rejects.toMatchObject({
    code: 'FILE_TOO_LARGE',
  });
});

test('a first file suits nginx, which needs its folder, and Nextcloud, which bars two endings', async () => {
  const methods = [];
  const store = await answering((request, response) => {
    methods.push(request.method);
    const status = /\.(file)?part$/.test(request.url) ? 400 : methods.includes('MKCOL') ? 201 : 500;
    response.writeHead(status).end();
  });
  for (const name of ['a', 'b']) await store.write(name, new Uint8Array(1));
  expect(methods).toEqual(['MKCOL', 'PUT', 'MOVE', 'PUT', 'MOVE']);
});

test.each([
  'https://cloud.example/dav',
  'http://127.0.0.1:5001/',
  'http://192.168.1.9/dav',
  'http://nas.local/',
  'http://[fd00::1]/',
])('%s may be a store', (url) => expect(checkedStoreUrl(` ${url} `)).toBe(url));

test.each([
  ['http://cloud.example/dav', 'INSECURE_STORE'],
  ['http://intranet.firm.example/', 'INSECURE_STORE'],
  ['http://203.0.113.9/', 'INSECURE_STORE'],
  ['https://me:secret@cloud.example/', 'BAD_STORE_ADDRESS'],
  ['ftp://cloud.example/', 'BAD_STORE_ADDRESS'],
  ['cloud', 'BAD_STORE_ADDRESS'],
])('%s may not: %s', (url, code) => {
  expect(() => checkedStoreUrl(url)).toThrow(expect.objectContaining({ code }));
});
