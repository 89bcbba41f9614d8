import { readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../bench/timing';
import { finishUpkeep } from '../probe/build';
import { idOf, syntheticRecord } from '../probe/synthetic';
import { launchAkin } from '../support/browser';
import { seededRandom } from '../support/builders';
import { LARGE_V1 } from '../support/released-library';
import { startCopy } from './copy';
import { installVersion1, upgradeProblems } from './upgrade';

const ABANDON_AFTER_MS = 60_000;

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
    const ids = ledger.take(20).map((n) => `imported.example/page-${n}`);
    const entries = ids.map((id) => ({ url: `https://${id}`, title: `Notes on ${id}` }));
    await akin.send('startImport', { source: 'bookmarks', entries });
    ledger.confirm(ids);
    await sleep(1000);
  },
  async upkeep(akin, ledger) {
    // Enough for the journal to be folded every few rounds.
    await addPages(akin, ledger, 50);
    await akin.send('upkeep');
  },
  async forget(akin, ledger, random) {
    const ids = [...ledger.saved].filter(() => random() < 0.002);
    for (const id of ids) ledger.saved.delete(id);
    await akin.send('forgetPages', { ids });
    for (const id of ids) ledger.forgotten.add(id);
    await addPages(akin, ledger, ids.length);
  },
  async send(akin, ledger, random) {
    // The forgetting makes the round compact too.
    await addPages(akin, ledger, 20);
    await ACTIVITIES.forget(akin, ledger, random);
    await akin.send('syncNow');
  },
  restore: (akin) => akin.send('syncNow'),
  async migration(akin) {
    await akin.send('stats');
    await sleep(200);
  },
};

async function killBrowser(akin) {
  const closed = new Promise((resolve) => akin.context.once('close', resolve));
  const pid = Number(readlinkSync(join(akin.profile, 'SingletonLock')).split('-').at(-1));
  process.kill(-pid, 'SIGKILL');
  await closed;
}

async function findProblems(akin, ledger: Ledger): Promise<string[]> {
  const isBusy = async () =>
    (await akin.send('workStatus')).waiting ||
    (await akin.send('imports')).some(({ waiting }) => waiting);
  while (await isBusy()) await sleep(500);
  await finishUpkeep(akin);
  const { ids, problems } = await akin.send('audit');
  const stored = new Set(ids);
  // Akin's own erasing keeps the settings.
  if (!ids.length && (await akin.send('settings')).mode === 'off') {
    return ['the browser erased the whole database, settings included'];
  }
  return [
    ...problems,
    ...[...ledger.saved].filter((id) => !stored.has(id)).map((id) => `${id} was lost`),
    ...[...ledger.forgotten].filter((id) => stored.has(id)).map((id) => `${id} came back`),
  ];
}

/** Returns the fault that ended the work before the kill did, if any. */
async function killDuring(akin, work: () => Promise<void>, victim: string, afterMs: number) {
  let isKilled = false;
  let earlyFault;
  const working = (async () => {
    while (!isKilled) await work();
  })().catch((error) => (earlyFault = isKilled ? undefined : error));
  await sleep(afterMs);
  isKilled = true;
  await (victim === 'worker' ? akin.stopWorker() : killBrowser(akin));
  // A call to a browser that was killed under it may never settle.
  await Promise.race([working, sleep(ABANDON_AFTER_MS, undefined, { ref: false })]);
  if (victim === 'browser') await akin.restart();
  // A tab that the kill left open would be captured in the middle of the audit.
  for (const tab of akin.context.pages()) if (tab.url().includes('soak.example')) await tab.close();
  return earlyFault;
}

/** The upgrade needs a library of version 1, and so a profile of its own. */
async function killInMigration(extension: string, victim: string, afterMs: number) {
  const akin = await launchAkin({ extension });
  try {
    await akin.closeWelcomeTab();
    await installVersion1(akin);
    const fault = await killDuring(akin, () => ACTIVITIES.migration(akin), victim, afterMs);
    if (fault) return [String(fault)];
    const ledger = new Ledger();
    ledger.confirm(LARGE_V1.ids);
    ledger.forgotten.add(LARGE_V1.idOf(50));
    return [
      ...(await upgradeProblems(akin)),
      ...(await findProblems(akin, ledger)),
      ...(await upgradeProblems(akin)),
    ];
  } finally {
    await akin.close();
  }
}

/** Kills the worker or the browser at seeded moments, and checks the library after each kill. */
export async function soak({ extension, kills, seed, pages, log = undefined }) {
  const random = seededRandom(seed);
  const ledger = new Ledger();
  const akin = await launchAkin({ extension });
  const copy = await startCopy(extension);
  const killIn = async (name: string, victim: string): Promise<string[]> => {
    // Squared, so that some kills fall in the first moments, while the stores are being changed.
    if (name === 'migration') return killInMigration(extension, victim, 3000 * random() ** 2);
    const afterMs = 50 + random() * (['capture', 'send'].includes(name) ? 4000 : 2000);
    if (name === 'restore') {
      return copy.restoreProblems(akin, (other) =>
        killDuring(other, () => ACTIVITIES.restore(other), victim, afterMs),
      );
    }
    const work = () => ACTIVITIES[name](akin, ledger, random);
    const fault = await killDuring(akin, work, victim, afterMs);
    if (fault) return [String(fault)];
    const problems = await findProblems(akin, ledger);
    return name === 'send' ? [...problems, ...(await copy.roundProblems(akin))] : problems;
  };
  try {
    await akin.turnOn();
    await addPages(akin, ledger, pages);
    await copy.join(akin);
    const names = Object.keys(ACTIVITIES);
    for (let kill = 0; kill < kills; kill++) {
      const name = names[kill % names.length];
      const victim = kill % 2 ? 'browser' : 'worker';
      const problems = await killIn(name, victim);
      log?.(`${kill + 1}: ${victim} killed in ${name}; ${ledger.saved.size} pages`);
      if (problems.length) return { problems, ledger };
    }
    return { problems: [], ledger };
  } finally {
    await Promise.all([akin.close(), copy.close()]);
  }
}
