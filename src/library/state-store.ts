import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import { transact } from './database';
import type { Announce } from './library';
import { DEFAULT_SETTINGS, type Settings } from './records/settings';
import type { Database, State } from './schema';
import { checkSettings } from './settings-check';

/** Small named values: the settings, and what each feature keeps beside the pages. */
export class StateStore {
  constructor(
    private readonly db: Database,
    private readonly announce: Announce,
  ) {}

  async get<Key extends keyof State>(key: Key): Promise<State[Key] | undefined> {
    return (await this.db.get('state', key)) as State[Key] | undefined;
  }

  /** Reads and writes in one transaction, and returns the new value. */
  async update<Key extends keyof State>(
    key: Key,
    change: (stored: State[Key] | undefined) => State[Key],
  ): Promise<State[Key]> {
    const value = await transact(this.db, ['state'], async (transaction) => {
      const store = transaction.objectStore('state');
      const changed = change((await store.get(key)) as State[Key] | undefined);
      await store.put(changed, key);
      return changed;
    });
    this.announce({ topic: key === 'settings' ? 'settings' : 'state' });
    return value;
  }

  async settings(): Promise<Settings> {
    return { ...DEFAULT_SETTINGS, ...(await this.get('settings')) };
  }

  /** Only what was changed is stored, so the rest follows later defaults. */
  async changeSettings(change: (current: Settings) => Partial<Settings>): Promise<Settings> {
    const stored = await this.update('settings', (own) => {
      const changed = change({ ...DEFAULT_SETTINGS, ...own });
      checkSettings(changed);
      return { ...own, ...changed };
    });
    return { ...DEFAULT_SETTINGS, ...stored };
  }

  async merkleSalt(): Promise<string> {
    return (
      (await this.get('merkleSalt')) ??
      this.update('merkleSalt', (salt) => salt ?? bytesToHex(randomBytes(16)))
    );
  }
}
