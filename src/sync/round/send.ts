import { batches } from '@/common/batches';
import { timeOf } from '@/library/filter';
import { comesFirst, fillOf, hashOf, LISTS, type FileContent } from '../format/entry';
import type { Label } from '../format/vault';
import { reconcileLists } from '../merge/lists';
import { reconcilePages } from '../merge/pages';
import type { Outgoing } from '../merge/plan';
import { describeFile, type Found } from './copy-folder';
import type { Round } from './round';

const ENTRIES_PER_STEP = 100;

/** Stores a file after all that this computer has seen. */
export async function writeFile(
  { store, folder }: Round,
  { kind, newest }: Omit<Label, 'order'>,
  content: unknown,
): Promise<Found> {
  const order =
    [...folder.files.values()].reduce((most, file) => Math.max(most, file.order), 0) + 1;
  const name = await folder.vault.nameFor({ kind, order, newest });
  const bytes = await folder.vault.seal(name, content);
  await store.write(name, bytes);
  const file = { name, size: bytes.length, kind, order, newest };
  folder.files.set(name, file);
  return file;
}

/** Gathers entries into files of one kind. */
class Packer {
  #open: Outgoing[] = [];
  #fill = 0;

  constructor(private readonly upload: (outgoing: Outgoing[]) => Promise<void>) {}

  async add(outgoing: Outgoing): Promise<void> {
    this.#open.push(outgoing);
    if ((this.#fill += fillOf(outgoing.entry)) >= 1) await this.flush();
  }

  async flush(): Promise<void> {
    const full = this.#open;
    [this.#open, this.#fill] = [[], 0];
    if (full.length) await this.upload(full);
  }
}

async function outgoingLists(round: Round): Promise<Outgoing[]> {
  const entry = await reconcileLists(round);
  const [[row], [pending]] = await Promise.all([
    round.library.sync.rows([LISTS]),
    round.library.sync.pending([LISTS]),
  ]);
  return pending ? [{ entry, hash: hashOf(entry), pending, hasHome: !!row?.home }] : [];
}

/** Uploads all that waits, newest first. Returns how many entries the copy then has, if it sent any. */
export async function send(round: Round): Promise<number | undefined> {
  const { library, folder } = round;
  const lists = await outgoingLists(round);
  const keys = (await library.sync.pendingKeys()).filter((key) => key !== LISTS);
  let held: number | undefined;

  async function upload(outgoing: Outgoing[]): Promise<void> {
    const entries = outgoing.map(({ entry }) => entry);
    held =
      (held ?? (await library.sync.countStored())) + outgoing.filter((one) => !one.hasHome).length;
    const newest = Math.max(...entries.map(({ page }) => (page ? timeOf(page.history) : 0)));
    const kind = entries.some(comesFirst) ? 'first' : 'pages';
    const file = await writeFile(round, { kind, newest }, { held, entries } satisfies FileContent);
    await library.sync.putFile(describeFile(file, entries), outgoing);
  }

  const [first, pages] = [new Packer(upload), new Packer(upload)];
  for (const outgoing of lists) await first.add(outgoing);
  for (const [i, some] of batches(keys, ENTRIES_PER_STEP).entries()) {
    await round.step({ phase: 'sending', done: i * ENTRIES_PER_STEP, total: keys.length });
    const wanted = some.map((key) => ({ key }));
    for (const outgoing of await reconcilePages(library, wanted, folder.recall)) {
      await (comesFirst(outgoing.entry) ? first : pages).add(outgoing);
    }
    // Collections and forgettings do not wait for the end of a long upload.
    if (keys.length > ENTRIES_PER_STEP && !i) await first.flush();
  }
  await first.flush();
  await pages.flush();
  return held;
}
