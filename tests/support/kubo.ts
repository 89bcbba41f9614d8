import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureKubo } from '../../scripts/setup/stores';
import { startServer } from '../../scripts/stores/server-process';

/** A real Kubo node that has no peers, looks for none, and admits one origin. */
export async function startKubo(origin: string) {
  const folder = mkdtempSync(join(tmpdir(), 'akin-kubo-'));
  const env = { IPFS_PATH: folder, IPFS_TELEMETRY: 'off' };
  const ipfs = (...args: string[]) =>
    execFileSync(ensureKubo(), args, { env: { ...process.env, ...env }, encoding: 'utf8' });
  ipfs('init', '--profile', 'test');
  ipfs('config', '--json', 'API.HTTPHeaders.Access-Control-Allow-Origin', JSON.stringify([origin]));
  const ready = /RPC API server listening on \/ip4\/127\.0\.0\.1\/tcp\/(\d+)[^]*Daemon is ready/;
  const server = await startServer(ensureKubo(), ['daemon', '--offline'], ready, env);
  return {
    store: { kind: 'ipfs', url: `http://127.0.0.1:${server.found}` } as const,
    ipfs,
    async close() {
      await server.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
