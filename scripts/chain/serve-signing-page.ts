import { readdirSync, readFileSync } from 'node:fs';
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

function readSite(folder: string): Map<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(extname);
  return new Map(
    names.map((name) => [
      `/${name.replaceAll('\\', '/')}`,
      readFileSync(join(folder, name), 'utf8'),
    ]),
  );
}

/**
 * Builds the signing page and serves it where a build from source looks for it. `testWallet` is
 * asked at each load for a wallet to put into the page, as a wallet's extension would.
 */
export async function serveSigningPage(
  testWallet?: () => TestWalletSetup | undefined,
): Promise<Listening> {
  const files = readSite(await buildSigningPage('.cache/signing-page'));
  if (testWallet) files.set('/test-wallet.js', await buildTestWallet());

  function home(): string {
    const setup = testWallet?.();
    const data = encodeURIComponent(JSON.stringify(setup ?? null));
    const script = setup ? `<script src="/test-wallet.js" data-setup="${data}"></script>` : '';
    return files.get('/index.html')!.replace('</head>', `${script}</head>`);
  }

  const { port, host } = new URL(LOCAL_SIGNING_ORIGIN);
  return listen(Number(port), ({ url = '/', headers }, response) => {
    const body = url === '/' ? home() : files.get(url);
    if (!body || headers.host !== host) return void response.writeHead(404).end();
    const type = TYPES[extname(url) || '.html'];
    response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(body);
  }).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code !== 'EADDRINUSE') throw cause;
    throw new Error(
      `The signing page needs port ${port}, which is in use. Is Akin running already?`,
    );
  });
}
