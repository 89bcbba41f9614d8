import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { buildSigningPage, buildTestWallet } from './build-signing-page';
import { listen, type Listening } from './listen';
import { LOCAL_SIGNING_ORIGIN } from './signing-origin';
import type { TestWalletSetup } from './test-wallet';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};

async function buildSite(): Promise<Map<string, string>> {
  const folder = await buildSigningPage(mkdtempSync(join(tmpdir(), 'akin-signing-')));
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter(extname)
    .map(
      (name) =>
        [`/${name.replaceAll('\\', '/')}`, readFileSync(join(folder, name), 'utf8')] as const,
    );
  rmSync(folder, { recursive: true });
  return new Map(files);
}

/**
 * Builds the signing page and serves it where a build from source looks for it. `testWallet` is
 * asked at each load for a wallet to put into the page, as a wallet's extension would.
 */
export async function serveSigningPage(
  testWallet?: () => TestWalletSetup | undefined,
  port = Number(new URL(LOCAL_SIGNING_ORIGIN).port),
): Promise<Listening> {
  const files = await buildSite();
  if (testWallet) files.set('/test-wallet.js', await buildTestWallet());

  function home(): string {
    const setup = testWallet?.();
    const data = encodeURIComponent(JSON.stringify(setup ?? null));
    const script = setup ? `<script src="/test-wallet.js" data-setup="${data}"></script>` : '';
    return files.get('/index.html')!.replace('</head>', `${script}</head>`);
  }

  return listen(port, ({ url = '/', headers }, response) => {
    const body = url === '/' ? home() : files.get(url);
    // A site that points its own name at loopback must not get the test wallet.
    if (!body || !headers.host?.startsWith('127.0.0.1:')) return void response.writeHead(404).end();
    const type = TYPES[extname(url) || '.html'];
    response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(body);
  }).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code !== 'EADDRINUSE') throw cause;
    throw new Error(
      `The signing page needs port ${port}, which is in use. Is Akin running already?`,
    );
  });
}
