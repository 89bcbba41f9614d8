import type { SyncFile, SyncRow } from '@/library/records/sync';
import { hasCode, SyncError } from '../errors';
import { comesFirst, fillOf, toFileContent, type Entry, type FileContent } from '../format/entry';
import { checkVersions, copiesAmong, ERASED, prefixOf } from '../format/names';
import type { Label, Vault } from '../format/vault';
import type { Folder, Listed } from '../stores/store';

/** A batch of old pages seldom lies in more. */
const REMEMBERED_FILES = 8;

export type Found = Listed & Label;

export function describeFile({ name, size }: Listed, entries: Entry[]): SyncFile {
  const fill = entries.reduce((sum, entry) => sum + fillOf(entry), 0);
  return {
    name,
    size,
    isFirst: entries.some(comesFirst),
    entries: entries.length,
    fill,
    isVerified: false,
  };
}

/** One copy's files in a folder, as the last look found them. */
export class CopyFolder {
  /** Everything in the folder, Akin's or not. */
  listed: Listed[] = [];
  files = new Map<string, Found>();
  hasOtherCopy = false;
  readonly #recent = new Map<string, Map<string, Entry>>();

  constructor(
    private readonly folder: Folder,
    readonly vault: Vault,
  ) {}

  async look(): Promise<void> {
    const { prefix } = this.vault;
    const listed = await this.folder.list();
    if (listed.some(({ name }) => name === prefix + ERASED)) throw new SyncError('COPY_ERASED');
    const copies = copiesAmong(listed);
    const own = copies.filter(({ salt }) => salt === prefixOf(prefix)!.salt);
    checkVersions(own);
    const labels = await Promise.all(listed.map(({ name }) => this.vault.labelOf(name)));
    this.files = new Map(
      listed.flatMap((file, i) => (labels[i] ? [[file.name, { ...file, ...labels[i] }]] : [])),
    );
    [this.listed, this.hasOtherCopy] = [listed, copies.length > own.length];
  }

  async open(name: string): Promise<unknown> {
    return this.vault.unseal(name, await this.folder.read(name));
  }

  /** Undefined for a file that is cut or altered. */
  async read(name: string): Promise<FileContent | undefined> {
    try {
      return toFileContent(await this.open(name));
    } catch (error) {
      if (!hasCode(error, 'FILE_DAMAGED')) throw error;
    }
  }

  /** What those of the row's files that are still there hold of it. */
  readonly recall = async ({ key, home, stale }: SyncRow): Promise<Entry[]> => {
    const entries: Entry[] = [];
    for (const name of [...stale, home ?? []].flat().filter((one) => this.files.has(one))) {
      if (!this.#recent.has(name)) {
        if (this.#recent.size >= REMEMBERED_FILES) this.#recent.clear();
        const all = (await this.read(name))?.entries ?? [];
        this.#recent.set(name, new Map(all.map((entry) => [entry.key, entry])));
      }
      entries.push(...[this.#recent.get(name)!.get(key) ?? []].flat());
    }
    return entries;
  };
}
