import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

/** Builds the extension as it ships plus the probe, and returns its folder. */
export function buildWithProbe(): string {
  const args = ['wxt', 'build', '--config', 'tests/probe/wxt.config.ts'];
  execFileSync('npx', args, {
    stdio: 'pipe',
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: 'production' },
  });
  return resolve('.cache/probe/chrome-mv3');
}

export async function finishUpkeep(akin): Promise<void> {
  while (!(await akin.send('upkeep')));
}
