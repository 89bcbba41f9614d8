import { setImmediate } from 'node:timers/promises';
import { mergeDraft } from '@/ingest/merge-draft';
import { newRecoveryPhrase } from '@/keys/recovery-phrase';
import { MODEL } from '@/library/model';
import { Feeds } from '@/sources/feeds/feeds';
import { SyncError } from '@/sync/errors';
import { Vault } from '@/sync/format/vault';
import { openStore } from '@/sync/stores/open-store';
import { PART, type Store } from '@/sync/stores/store';
import { Sync } from '@/sync/sync';
import { aDraft, aVector } from '../support/builders';
import { openLibrary } from '../support/node-library';

export const SECRET = { kind: 'phrase', text: newRecoveryPhrase() } as const;
export const ADDRESS = { kind: 'webdav', url: 'https://store.example/' } as const;
const SALT = '00'.repeat(16);

/** A store that can fail at any request, before or after that has taken effect. */
export class MemoryStore implements Store {
  files = new Map<string, Uint8Array<ArrayBuffer>>();
  written = 0;
  /** How many half-requests succeed before the next outage. */
  untilOutage = Infinity;

  async #travel() {
    await setImmediate();
    if (this.untilOutage-- <= 0) throw new SyncError('STORE_UNREACHABLE');
  }

  async list() {
    await this.#travel();
    return Array.from(this.files, ([name, { length }]) => ({ name, size: length }));
  }

  async read(name: string) {
    await this.#travel();
    if (!this.files.has(name)) throw new SyncError('FILE_GONE');
    return this.files.get(name).slice();
  }

  async write(name: string, bytes) {
    this.files.set(name + PART, bytes.slice(0, 9));
    await this.#travel();
    this.files.delete(name + PART);
    this.files.set(name, bytes);
    this.written += bytes.length;
    await this.#travel();
  }

  async remove(name: string) {
    await this.#travel();
    this.files.delete(name);
    await this.#travel();
  }

  readonly pinned = new Map<string, MemoryStore>();
  readonly snapshots = {
    pin: async () => {
      const address = `ipfs://${this.written}`;
      this.pinned.set(address, Object.assign(new MemoryStore(), { files: new Map(this.files) }));
      return address;
    },
    unpin: async (address: string) => void this.pinned.delete(address),
    open: (address: string) => this.pinned.get(address),
  };
}

/** A real library with its real sync. Without a store in memory, `start` takes a real one's address. */
export async function aComputer(store?: MemoryStore, name = crypto.randomUUID()) {
  const library = await openLibrary(name);
  const feeds = new Feeds(library, undefined, undefined);
  const sync = new Sync({ library, feeds, openStore: store ? () => store : openStore });
  return {
    ...{ name, library, feeds, sync },
    run: () => sync.run(),
    start: (address = ADDRESS, secret = SECRET) => sync.start({ store: address, secret }),
    report: () => library.state.get('syncReport'),
    ids: async () => (await library.entries.select()).map(({ id }) => id).sort(),
    page: async (id: string) => (await library.pages([id]))[0],

    visit: (id: string, text = `The text of ${id}`, fields = {}) =>
      library.merge([id], ([stored]) => {
        const merged = mergeDraft(aDraft(id, { text, seenAt: Date.now(), ...fields }), stored);
        return { records: [{ ...merged, vector: aVector(text.length), model: MODEL.name }] };
      }),

    tag: (id: string, tag: string, isGiven = true) =>
      library.edit([id], ({ userTags }) => ({
        userTags: userTags.filter((other) => other !== tag).concat(isGiven ? tag : []),
      })),

    /** All that must be the same on every computer. */
    async dump() {
      const ids = (await library.entries.select({ own: true })).map(({ id }) => id).sort();
      const [records, signals] = [await library.fetch(ids), await library.signals.ofPages(ids)];
      const collections = await library.collections.list();
      return {
        root: await library.collections.merkleRoot(undefined, SALT),
        collections: collections.map(({ id, name }) => ({ id, name })),
        feeds: await library.feeds.urls(),
        pages: records.map(({ page, text }, i) => ({
          ...page,
          userTags: page.userTags.toSorted(),
          collections: page.collections.toSorted(),
          text,
          signals: signals[i],
        })),
      };
    },

    /** Everything in the store that this computer's key opens. */
    async plainCopy(): Promise<string> {
      const vault = await Vault.open(await library.state.get('syncSetup'));
      const whole = [...store.files].filter(([file]) => file.endsWith('.akin'));
      return JSON.stringify(await Promise.all(whole.map((file) => vault.unseal(...file))));
    },
  };
}

export type Computer = Awaited<ReturnType<typeof aComputer>>;

export async function joined(store: MemoryStore, count: number): Promise<Computer[]> {
  const computers = [];
  while (computers.length < count) {
    const computer = await aComputer(store);
    await computer.start();
    await computer.run();
    computers.push(computer);
  }
  return computers;
}

/** Runs rounds until one of each changes nothing in the store. */
export async function inStep(store: MemoryStore, ...computers: Computer[]): Promise<void> {
  for (let laps = 0, before; before !== [...store.files.keys()].join(); laps++) {
    if (laps === 8) throw new Error('The computers keep changing the copy.');
    before = [...store.files.keys()].join();
    for (const computer of computers) await computer.run();
  }
}
