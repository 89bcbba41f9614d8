// Copies a library of synthetic pages to `rclone serve webdav` on loopback, and restores it.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { newRecoveryPhrase } from '@/keys/recovery-phrase';
import { startWebDav } from '../../scripts/stores/webdav';
import { buildWithProbe } from '../probe/build';
import { idOf } from '../probe/synthetic';
import { launchAkin } from '../support/browser';
import { fill } from './fill';
import { range, time } from './timing';

const A_DAY = 60;

const { values } = parseArgs({ options: { pages: { type: 'string', default: '100000' } } });
const pages = Number(values.pages);
const [extension, server] = [buildWithProbe(), await startWebDav({ isCached: true })];
const request = {
  store: server.store,
  secret: { kind: 'phrase', text: newRecoveryPhrase() },
} as const;

const known = new Set();
function newFiles() {
  const names = readdirSync(server.folder).filter((name) => known.size < known.add(name).size);
  const bytes = names.reduce((sum, name) => sum + statSync(join(server.folder, name)).size, 0);
  return { files: names.length, kb: Math.round(bytes / 1000) };
}

async function round(akin) {
  const { failure, waiting } = await akin.send('syncNow');
  if (failure || waiting) throw new Error(failure?.message ?? `${waiting} changes still wait.`);
}

async function measure(name: string, work: () => Promise<unknown>) {
  console.log(name, { seconds: Number(((await time(work)) / 1000).toFixed(2)), ...newFiles() });
}

async function withAkin<Result>(use: (akin) => Promise<Result>): Promise<Result> {
  const akin = await launchAkin({ extension });
  try {
    await akin.closeWelcomeTab();
    await use(akin);
    return (await akin.send('saltedRoot', { scope: '', salt: '00'.repeat(16) })).root;
  } finally {
    await akin.close();
  }
}

const original = await withAkin(async (akin) => {
  await fill(akin, range(pages));
  await measure('firstUpload', () => akin.send('startSync', request).then(() => round(akin)));
  await measure('idleRound', () => round(akin));
  await fill(akin, range(A_DAY, pages));
  await akin.send('setVerdict', { ids: range(5).map((i) => idOf(i * 97)), verdict: 'like' });
  await measure('dayUpload', () => round(akin));
  await akin.send('forgetPages', { ids: [idOf(pages >> 1)] });
  await measure('forgetOne', () => round(akin));
});

const restored = await withAkin(async (akin) => {
  const start = performance.now();
  await akin.send('startSync', request);
  const count = async () => (await akin.send('workStatus')).pages;
  while (!(await count())) await sleep(200);
  console.log('firstPages', { seconds: Number(((performance.now() - start) / 1000).toFixed(1)) });
  await sleep(Math.max(0, 60_000 - (performance.now() - start)));
  const searchMs = Math.round(
    await time(() => akin.send('search', { query: 'a first search', limit: 20 })),
  );
  console.log('afterAMinute', { pages: await count(), searchMs });
  await round(akin);
  console.log('restore', {
    seconds: Math.round((performance.now() - start) / 1000),
    ...newFiles(),
  });
});
await server.close();
if (restored !== original) throw new Error('The restored library has another Merkle root.');
