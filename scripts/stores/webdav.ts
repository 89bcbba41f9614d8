import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { StoreAddress } from '@/library/records/sync';
import { ensureRclone } from '../setup/stores';
import { startServer } from './server-process';

export interface LocalWebDav {
  store: StoreAddress;
  /** Where Akin's files lie on disk. */
  folder: string;
  close(): Promise<void>;
}

/** `rclone serve webdav` on loopback. Without a `root` it serves a folder that goes with it. */
export async function startWebDav({
  root,
  port = 0,
  isCached = false,
}: { root?: string; port?: number; isCached?: boolean } = {}): Promise<LocalWebDav> {
  const served = root ?? mkdtempSync(join(tmpdir(), 'akin-store-'));
  mkdirSync(served, { recursive: true });
  const [user, password] = ['akin', 'sample-password'];
  const args = [
    'serve',
    'webdav',
    served,
    '--addr',
    `127.0.0.1:${port}`,
    '--user',
    user,
    '--pass',
    password,
  ];
  // Without its cache of folders, it sees at once what a test does to the files, but lists 300 in seconds.
  const server = await startServer(
    ensureRclone(),
    [...args, '--dir-cache-time', isCached ? '5m' : '0s', '--config', ''],
    /(http:\/\/127\.0\.0\.1:\d+)/,
  );
  return {
    store: { kind: 'webdav', url: server.found, user, password },
    folder: join(served, 'akin'),
    async close() {
      await server.close();
      if (!root) rmSync(served, { recursive: true, force: true });
    },
  };
}
