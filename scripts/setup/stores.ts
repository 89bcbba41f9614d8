import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE_FOLDER } from './model-files';
import { aptInstall, findOnPath } from './system';

const KUBO_FOLDER = join(CACHE_FOLDER, 'kubo');

/** The path of rclone, whose WebDAV server stands in for the user's. */
export function ensureRclone(): string {
  const path = findOnPath('rclone') ?? (aptInstall('rclone') ? findOnPath('rclone') : undefined);
  if (path) return path;
  throw new Error(
    'rclone was not found. Install it (Debian: sudo apt-get install rclone; macOS: brew install rclone).',
  );
}

/** The path of Kubo's `ipfs`. Debian has no package, so it comes from conda-forge if it can. */
export function ensureKubo(): string {
  const [given, own] = [process.env.AKIN_KUBO ?? findOnPath('ipfs'), join(KUBO_FOLDER, 'bin/ipfs')];
  const installer = findOnPath('micromamba', 'mamba', 'conda');
  if (!given && !existsSync(own) && installer) {
    const args = ['create', '-y', '-q', '-p', KUBO_FOLDER, '-c', 'conda-forge', 'kubo'];
    execFileSync(installer, args, { stdio: ['ignore', 'ignore', 2] });
  }
  if (given || existsSync(own)) return given ?? own;
  throw new Error(
    'Kubo was not found. Install it, or set AKIN_KUBO to the path of its `ipfs` program.',
  );
}
