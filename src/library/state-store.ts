import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import { toFailure } from '@/common/errors';
import { Turns } from '@/common/turns';
import { transact } from './database';
import { ROOM } from './disk-room';
import { pruneMarks } from './emphasis-marks';
import type { Announce } from './library';
import type { Settings } from './records/settings';
import type { Database, State, WriteTransaction } from './schema';
import { checkSettings } from './settings-check';
import { toSettings, toStored } from './skip-rules/own-list';

/** With these the user stops Akin, or learns that the copy has stopped, so they need little room. */
const SWITCHES: (keyof State)[] = ['settings', 'syncSetup', 'syncReport'];

/** A place outside the database for changes to the settings that it could not take. */
export interface SpareSettings {
  read(): Promise<Partial<Settings>>;
  write(changes: Partial<Settings>): Promise<void>;
}

/** Small named values: the settings, and what each feature keeps beside the pages. */
export class StateStore {
  readonly #turns = new Turns();
  #spare?: SpareSettings;
  /** They override the stored settings. */
  #unsaved: Partial<Settings> = {};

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
    const value = await this.#write(key, change);
    this.announce({ topic: key === 'settings' ? 'settings' : 'state' });
    return value;
  }

  /** From now on the settings can be changed on a full disk too. */
  async useSpare(spare: SpareSettings): Promise<void> {
    this.#spare = spare;
    this.#unsaved = await spare.read();
    if (Object.keys(this.#unsaved).length) await this.changeSettings(() => ({}));
  }

  async settings(): Promise<Settings> {
    return toSettings({ ...(await this.get('settings')), ...this.#unsaved });
  }

  /** Only what was changed is stored, so the rest follows later defaults. */
  changeSettings(change: (current: Settings) => Partial<Settings>): Promise<Settings> {
    return this.#turns.take(async () => {
      const current = await this.settings();
      const changed = change(current);
      checkSettings(changed);
      await this.#saveSettings({ ...this.#unsaved, ...toStored(changed) });
      this.announce({ topic: 'settings' });
      return { ...current, ...changed };
    });
  }

  pruneMarks(): Promise<void> {
    return pruneMarks(this.db);
  }

  async merkleSalt(): Promise<string> {
    return (
      (await this.get('merkleSalt')) ??
      this.update('merkleSalt', (salt) => salt ?? bytesToHex(randomBytes(16)))
    );
  }

  async #saveSettings(changes: Partial<Settings>): Promise<void> {
    try {
      await this.#write('settings', (own) => ({ ...own, ...changes }));
      if (Object.keys(this.#unsaved).length) await this.#spare?.write((this.#unsaved = {}));
    } catch (error) {
      if (!this.#spare || toFailure(error).code !== 'STORAGE_FULL') throw error;
      await this.#spare.write((this.#unsaved = changes));
    }
  }

  #write<Key extends keyof State>(
    key: Key,
    change: (stored: State[Key] | undefined) => State[Key],
  ): Promise<State[Key]> {
    const write = async (transaction: WriteTransaction): Promise<State[Key]> => {
      const store = transaction.objectStore('state');
      const changed = change((await store.get(key)) as State[Key] | undefined);
      await store.put(changed, key);
      return changed;
    };
    return transact(
      this.db,
      ['state'],
      write,
      SWITCHES.includes(key) ? ROOM.settings : ROOM.ordinary,
    );
  }
}
