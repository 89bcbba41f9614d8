import { readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../bench/timing';
import { finishUpkeep } from '../probe/build';
import { idOf, syntheticRecord } from '../probe/synthetic';
import { launchAkin } from '../support/browser';
import { seededRandom } from '../support/builders';

/** What Akin has reported. A page whose request was cut short is in neither set. */
class Ledger {
  saved = new Set<string>();
  forgotten = new Set<string>();
  #next = 0;

  take = (count: number) => range(count, (this.#next += count) - count);
  confirm = (ids: string[]) => ids.forEach((id) => this.saved.add(id));
}

async function addPages(akin, ledger: Ledger, count: number) {
  const numbers = ledger.take(count);
  await akin.send('fill', { numbers, words: 60 });
  ledger.confirm(numbers.map(idOf));
}

/** One round of each kind of work. It is repeated until the kill. */
const ACTIVITIES = {
  async capture(akin, ledger) {
    const [number] = ledger.take(1);
    const { page, text } = syntheticRecord(number, { words: 150 });
    const url = `http://soak.example/page-${number}`;
    akin.sites.put(url, `<title>${page.title}</title><article><p>${text}.</p></article>`);
    const [state] = await akin.read(url);
    if (state.status === 'saved') ledger.confirm([state.page.id]);
  },
  async import(akin, ledger) {
    const numbers = ledger.take(20);
    await akin.send('enqueue', { numbers });
    ledger.confirm(numbers.map(idOf));
    await sleep(1000);
  },
  async snapshot(akin, ledger) {
    await addPages(akin, ledger, 10);
    await akin.send('upkeep');
    for (let i = 0; i < 5; i++) await akin.send('snapshot');
  },
  async forget(akin, ledger, random) {
    const ids = [...ledger.saved].filter(() => random() < 0.002);
    for (const id of ids) ledger.saved.delete(id);
    await akin.send('forgetPages', { ids });
    for (const id of ids) ledger.forgotten.add(id);
    await addPages(akin, ledger, ids.length);
  },
  migration: (akin) => akin.send('migrate'),
};

async function killBrowser(akin) {
  const closed = new Promise((resolve) => akin.context.once('close', resolve));
  const pid = Number(readlinkSync(join(akin.profile, 'SingletonLock')).split('-').at(-1));
  process.kill(-pid, 'SIGKILL');
  await closed;
}

async function findProblems(akin, ledger: Ledger): Promise<string[]> {
  while ((await akin.send('workStatus')).waiting) await sleep(500);
  await finishUpkeep(akin);
  const { ids, problems } = await akin.send('audit');
  const stored = new Set(ids);
  return [
    ...problems,
    ...(await akin.send('auditMigration')),
    ...[...ledger.saved].filter((id) => !stored.has(id)).map((id) => `${id} was lost`),
    ...[...ledger.forgotten].filter((id) => stored.has(id)).map((id) => `${id} came back`),
  ];
}

/** Kills the worker or the browser at seeded moments, and checks the library after each kill. */
export async function soak({ extension, kills, seed, pages, log = undefined }) {
  const random = seededRandom(seed);
  const ledger = new Ledger();
  const akin = await launchAkin({ extension });
  try {
    await akin.turnOn();
    await addPages(akin, ledger, pages);
    for (let kill = 0; kill < kills; kill++) {
      const [name, activity] = Object.entries(ACTIVITIES)[kill % 5];
      const victim = kill % 2 ? 'browser' : 'worker';
      let isKilled = false;
      let earlyFault;
      const working = (async () => {
        while (!isKilled) await activity(akin, ledger, random);
      })().catch((error) => (earlyFault = isKilled ? undefined : error));
      await sleep(50 + random() * (name === 'capture' ? 4000 : 2000));
      isKilled = true;
      await (victim === 'worker' ? akin.stopWorker() : killBrowser(akin));
      await working;
      if (victim === 'browser') await akin.restart();
      const problems = earlyFault ? [String(earlyFault)] : await findProblems(akin, ledger);
      log?.(`${kill + 1}: ${victim} killed in ${name}; ${ledger.saved.size} pages`);
      if (problems.length) return { problems, ledger };
    }
    return { problems: [], ledger };
  } finally {
    await akin.close();
  }
}
