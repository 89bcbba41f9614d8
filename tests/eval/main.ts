import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { packFormat2, unpackFormat2 } from '@/backup/payload/format-2';
import { reportBadge } from './badge';
import { libraryOf } from './corpus';
import { readJson } from './items';
import { reportKnownItems } from './known-items';
import { rankRelated } from './related';
import { precision, score, type Predictions } from './scorer';
import { rankSearches } from './searches';
import { rankByTaste, type Transform, type Users } from './taste';

const USAGE = 'Usage: npm run -s eval -- CORPUS_DIR OUT.json [--backup] [--same-product]';

const STAMP = { revision: 1, writtenAt: 0 };

const shown = (figure?: number): string => figure?.toFixed(3) ?? 'not scored';

const throughBackup: Transform = (taste) =>
  unpackFormat2(packFormat2({ taste, name: '', salt: '00'.repeat(16), stamp: STAMP })).taste;

const unquantised: Transform = (taste) => ({
  ...taste,
  interests: taste.interests.slice(0, throughBackup(taste).interests.length),
});

function report(folder: string, what: string, lists: Predictions): void {
  const all = Object.values(lists);
  const share = all.filter((ids) => ids.length).length / all.length;
  console.log(`Queries with ${what}: ${shown(share)}`);
  console.log(`  of those items, labelled related: ${shown(precision(folder, lists))}`);
}

async function evalRelated(
  folder: string,
  write: (predictions: unknown) => void,
  onlySame = false,
): Promise<void> {
  const queries = readJson<unknown[]>(folder, 'queries.json').map(String);
  const lists = await rankRelated(await libraryOf(folder), queries);
  write(onlySame ? lists.same : lists.shown);
  report(folder, 'a match above the floor', lists.aboveFloor);
  const firstSame = Object.entries(lists.same).map(([id, ids]) => [id, ids.slice(0, 1)]);
  if (firstSame.some(([, ids]) => ids.length)) {
    report(folder, 'a first "Same product elsewhere"', Object.fromEntries(firstSame));
  }
}

async function evalWeek(
  folder: string,
  write: (predictions: unknown) => void,
  onlySame = false,
): Promise<void> {
  const { browseWeek, rankWeek, reportWeek } = await import('./week');
  const week = await browseWeek(folder);
  const lists = await rankWeek(week);
  write(onlySame ? lists.same : lists.shown);
  reportWeek(folder, lists);
  await reportBadge(folder, week);
  await reportKnownItems(week.library);
}

async function evalTaste(
  folder: string,
  write: (predictions: unknown) => void,
  withBackup = false,
): Promise<void> {
  const [library, users] = [await libraryOf(folder), readJson<Users>(folder, 'users.json')];
  const live = await rankByTaste(library, users);
  write(live);
  if (!withBackup) return;
  console.log(`nDCG@10, live taste: ${shown(score(folder, live)?.ndcg10)}`);
  for (const [name, transform] of Object.entries({ unquantised, 'at four bits': throughBackup })) {
    const restored = await rankByTaste(library, users, transform);
    console.log(`nDCG@10, restored ${name}: ${shown(score(folder, restored)?.ndcg10)}`);
  }
}

async function main(): Promise<void> {
  const { positionals, values } = parseArgs({
    args: process.argv.slice(2).filter((arg) => arg !== '--'),
    options: { backup: { type: 'boolean' }, 'same-product': { type: 'boolean' } },
    allowPositionals: true,
  });
  if (positionals.length !== 2) throw new Error(USAGE);
  // npm runs scripts from the project's root, but paths are meant from where it was called.
  const [folder, out] = positionals.map((path) => resolve(process.env.INIT_CWD ?? '.', path));
  const has = (name: string): boolean => existsSync(join(folder, name));
  const write = (predictions: unknown): void => writeFileSync(out, JSON.stringify(predictions));

  if (has('pages.json')) write(await (await import('./extraction')).evalExtraction(folder));
  else if (has('queries.json')) await evalRelated(folder, write, values['same-product']);
  else if (has('visits.json')) await evalWeek(folder, write, values['same-product']);
  else if (has('users.json')) await evalTaste(folder, write, values.backup);
  else if (has('searches.json')) {
    write(await rankSearches(await libraryOf(folder), readJson(folder, 'searches.json')));
  } else throw new Error(`${folder} has no pages, queries, visits, users or searches.json.`);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
