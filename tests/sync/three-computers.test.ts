import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { setVerdict } from '@/taste/verdicts';
import { aComputer, inStep, joined, MemoryStore, type Computer } from './computers';

const RUNS = Number(process.env.AKIN_SYNC_RUNS ?? 25);
const SEED = Number(process.env.AKIN_SYNC_SEED ?? 18);
const PAGES = ['a', 'b', 'c', 'd', 'e', 'f'];
const NEVER_AGAIN = 'z';
const NAMES = ['Kitchen', 'kitchen', 'Code', 'Trips'];
const YEAR = 365 * 86_400_000;
/** Each computer's clock is wrong in its own way. */
const CLOCKS = [0, -3 * YEAR, YEAR];

/** What must be there in the end and what must not, by the order in which things really happened. */
class World {
  computers: Computer[];
  readonly store = new MemoryStore();
  /** Each text and tag is a word of its own. These are a page's words since it was last forgotten. */
  readonly words = new Map([...PAGES, NEVER_AGAIN].map((id) => [id, [] as string[]]));
  readonly forgottenBy = CLOCKS.map(() => [] as string[]);
  readonly untagged: string[] = [];
  readonly mustHave = new Map<string, string[]>();
  /** Pages whose last forgetting some computer may not have heard of. A visit then need not last. */
  readonly doubtful = new Set<string>();
  earlierFiles = new Map();
  #count = 0;

  newWord(id: string): string {
    const word = `<${this.#count++}>`;
    this.words.get(id).push(word);
    return word;
  }

  async tryRound(computer: Computer): Promise<void> {
    await computer.run().catch((error) => {
      if (!['STORE_UNREACHABLE', 'FILE_GONE'].includes(error.code)) throw error;
    });
  }
}

type Step = (world: World, computer: Computer, id: string, n: number) => Promise<unknown>;

async function someCollection({ library }: Computer, n: number) {
  const all = await library.collections.list();
  return all[n % all.length];
}

const unlessTaken = (error) => expect(error.code).toBe('INVALID_NAME');

const STEPS: Record<string, Step> = {
  async read(world, computer, id, n) {
    const product = { price: 10 + (n % 3), currency: 'EUR' };
    await computer.visit(id, world.newWord(id), { product, note: n % 4 ? undefined : `Note ${n}` });
    if (!world.doubtful.has(id)) world.mustHave.set(id, world.mustHave.get(id) ?? []);
    await computer.library.signals.accumulate({
      pageId: id,
      kind: 'read',
      at: Date.now(),
      amount: n,
    });
  },
  async tag(world, computer, id) {
    if (!(await computer.page(id))) return;
    const tag = world.newWord(id);
    await computer.tag(id, tag);
    if (!world.doubtful.has(id)) world.mustHave.get(id)?.push(tag);
  },
  async untag(world, computer, id) {
    const [tag] = (await computer.page(id))?.userTags ?? [];
    if (!tag) return;
    await computer.tag(id, tag, false);
    world.untagged.push(tag);
  },
  judge: (_, { library }, id, n) =>
    setVerdict(library, [id], (['like', 'dislike', null] as const)[n % 3]),
  async forget(world, computer, id) {
    await computer.library.delete([id]);
    world.forgottenBy[world.computers.indexOf(computer)].push(...world.words.get(id));
    world.mustHave.delete(id);
    world.doubtful.add(id);
  },
  create: (_, { library }, __, n) =>
    library.collections.create(NAMES[n % NAMES.length]).catch(unlessTaken),
  async collect(_, computer, id, n) {
    const one = (await someCollection(computer, n))?.id;
    const toggled = (ids) =>
      ids.includes(one) ? ids.filter((other) => other !== one) : [...ids, one];
    if (one)
      await computer.library.edit([id], ({ collections }) => ({
        collections: toggled(collections),
      }));
  },
  async renameOrDelete(_, computer, __, n) {
    const [one, { collections }] = [await someCollection(computer, n), computer.library];
    if (one && n % 3) await collections.rename(one.id, NAMES[n % NAMES.length]).catch(unlessTaken);
    else if (one) await collections.delete(one.id);
  },
  round: (world, computer) => world.tryRound(computer),
  roundsAtOnce: (world) => Promise.all(world.computers.map((one) => world.tryRound(one))),
  changeDuringRound: (world, computer, id, n) =>
    Promise.all([
      world.tryRound(computer),
      STEPS[['judge', 'forget', 'read'][n % 3]](world, computer, id, n),
    ]),
  async outageAndRestart(world, computer, _, n) {
    world.store.untilOutage = n % 12;
    await world.tryRound(computer);
    world.store.untilOutage = Infinity;
    world.computers[world.computers.indexOf(computer)] = await aComputer(
      world.store,
      computer.name,
    );
  },
  async allInStep(world) {
    await inStep(world.store, ...world.computers);
    world.doubtful.clear();
  },
};

/** A page that only the store has is lost with the store, so a run has one of these or the other. */
const HAZARDS: Record<string, Step> = {
  async rollBack(world, _, __, n) {
    if (n % 2) world.earlierFiles = new Map(world.store.files);
    else world.store.files = new Map(world.earlierFiles);
  },
  async growOld(world, _, id) {
    const computer = world.computers[2];
    await computer.run();
    await computer.library.expire([id]);
  },
};

const WEIGHTS = { read: 5, round: 5, tag: 2, forget: 2, hazard: 2 };
const kinds = [...Object.keys(STEPS), 'hazard'].flatMap((name) =>
  Array(WEIGHTS[name] ?? 1).fill(name),
);
const aStep = fc.tuple(fc.constantFrom(...kinds), fc.nat(2), fc.constantFrom(...PAGES), fc.nat(99));

async function live(steps, hazard: string): Promise<void> {
  const world = new World();
  const late = [await aComputer(world.store), await aComputer(world.store)];
  world.computers = [...(await joined(world.store, 1)), ...late];
  // Forgotten before its computer joins: one page that another still has, and one to be read again.
  await STEPS.read(world, late[1], NEVER_AGAIN, 1);
  for (const id of [NEVER_AGAIN, PAGES[0]]) await STEPS.forget(world, late[0], id, 1);
  for (const computer of late) await computer.start();
  let now = 50 * YEAR;
  for (const [name, i, id, n] of steps) {
    vi.setSystemTime((now += n * 60_000) + CLOCKS[i]);
    await (STEPS[name] ?? HAZARDS[hazard])(world, world.computers[i], id, n);
    const held = JSON.stringify(await world.computers[i].dump());
    for (const word of world.forgottenBy[i]) expect(held).not.toContain(word);
  }

  await inStep(world.store, ...world.computers);
  const [newcomer] = await joined(world.store, 1);
  const [first, second, third, restored] = await Promise.all(
    [...world.computers, newcomer].map((one) => one.dump()),
  );
  expect(second).toEqual(first);
  expect(restored).toEqual(first);
  if (hazard === 'growOld') expect(first.pages).toEqual(expect.arrayContaining(third.pages));
  else expect(third).toEqual(first);

  for (const computer of world.computers) expect((await computer.report()).lacking).toBe(0);

  const tags = first.pages.flatMap(({ userTags }) => userTags);
  expect(first.pages.map(({ id }) => id)).toEqual(
    expect.arrayContaining([...world.mustHave.keys()]),
  );
  const kept = [...world.mustHave.values()].flat().filter((tag) => !world.untagged.includes(tag));
  expect(tags).toEqual(expect.arrayContaining(kept));
  expect(tags.filter((tag) => world.untagged.includes(tag))).toEqual([]);
  const everything = JSON.stringify(first) + (await newcomer.plainCopy());
  expect(world.forgottenBy.flat().filter((word) => everything.includes(word))).toEqual([]);
  const names = first.collections.map(({ name }) => name.toLowerCase());
  expect(new Set(names).size).toBe(names.length);
}

afterEach(() => vi.useRealTimers());

test.each(Object.keys(HAZARDS))(
  'three computers end equal, lose nothing and regain nothing forgotten, also with %s',
  { timeout: RUNS * 20_000 },
  async (hazard) => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const steps = fc.array(aStep, { minLength: 20, maxLength: 90, size: 'max' });
    const property = fc.asyncProperty(steps, (some) => live(some, hazard));
    await fc.assert(property, { numRuns: RUNS, seed: SEED, endOnFailure: true });
  },
);
