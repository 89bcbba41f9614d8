// Installs what is missing. Plain JavaScript, because it runs before any package is there.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

// Progress goes to standard error, so that commands keep standard output for their results.
const options = { stdio: ['ignore', 2, 2], shell: process.platform === 'win32' };
const STAMP = 'node_modules/.akin-lock-hash';
const lockHash = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

try {
  if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lockHash) {
    console.error('Installing packages…');
    execFileSync('npm', ['ci', '--include=dev', '--loglevel=error'], options);
    writeFileSync(STAMP, lockHash);
  }
  execFileSync('npx', ['tsx', 'scripts/setup/main.ts', ...process.argv.slice(2)], options);
  if (!existsSync('.wxt/tsconfig.json')) execFileSync('npx', ['wxt', 'prepare'], options);
} catch {
  console.error('Set-up stopped; the cause is above.');
  process.exit(1);
}
