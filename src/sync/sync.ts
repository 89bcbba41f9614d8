import { toFailure } from '@/common/errors';
import { Turns } from '@/common/turns';
import type { SignedCopy, StoreAddress, SyncReport, SyncSetup } from '@/library/records/sync';
import { hasCode, SyncError } from './errors';
import { copiesAmong, type LockKind } from './format/names';
import { Vault } from './format/vault';
import type { Home } from './merge/lists';
import { CopyFolder } from './round/copy-folder';
import { exchangeAll, listOwnPages } from './round/exchange-all';
import type { Progress, Round } from './round/round';
import { eraseCopy, locksIn, unlock, type Secret } from './set-up';
import { pinCopy, restoreSigned, signedFolder } from './signed-copy';
import { checkedStoreUrl } from './stores/address';
import { openStore } from './stores/open-store';
import type { Folder, Store } from './stores/store';

const TRIES_TO_PIN = 3;

export interface SyncOptions extends Home {
  openStore?: (address: StoreAddress, stop: AbortSignal) => Store;
  /** Awaited between the short steps of a round. */
  onStep?: (progress?: Progress) => unknown;
}

export interface StoreRequest {
  store: StoreAddress;
  /** The copy is the one that the last restored Solana backup names. */
  isSigned?: boolean;
}

export interface StartRequest extends StoreRequest {
  secret?: Secret;
  /** The user knows that the store to which the copy moves has nothing of it. */
  mayBeEmpty?: boolean;
}

/** Keeps the library and its encrypted copy in step. It does one thing at a time. */
export class Sync {
  progress?: Progress;
  readonly #turns = new Turns();
  #life = new AbortController();

  constructor(private readonly options: SyncOptions) {}

  /** How the store's copies are locked. It writes nothing. */
  async inspect(request: StoreRequest): Promise<LockKind[]> {
    return locksIn((await this.#folderFor(request)).folder);
  }

  /** Joins the store's copy, or begins one. Without a secret, the present copy moves to that store. */
  start(request: StartRequest): Promise<void> {
    return this.between(async () => {
      const { state } = this.options.library;
      const { folder, signed } = await this.#folderFor(request);
      const kept = request.secret ? undefined : await this.#setup();
      const isThere =
        kept && copiesAmong(await folder.list()).some(({ text }) => text === kept.prefix);
      if (kept && !isThere && !request.mayBeEmpty) throw new SyncError('NO_COPY');
      const keys = kept ?? (await unlock(folder, request.secret!, !signed));
      const { kind, url, user, password } = request.store;
      const store = { kind, url: checkedStoreUrl(url), user, password };
      await state.update('syncTracking', (tracking) => tracking ?? 'listing');
      const { syncedAt, expected, digestsHeard } = (await state.get('syncReport')) ?? {};
      const report = {
        syncedAt: isThere ? syncedAt : undefined,
        expected: kept && expected,
        digestsHeard,
      };
      await state.update('syncReport', () => report);
      await state.update('syncSetup', () => ({ signed, ...keys, store, isNew: true }));
      if (signed) await state.update('signedCopy', () => null);
    });
  }

  /** Drops the key and the store's password. With `erase`, the copy goes first, and those that Solana backups have `named`. */
  stop({ erase = false, named = [] }: { erase?: boolean; named?: string[] } = {}): Promise<void> {
    return this.between(async () => {
      const { state } = this.options.library;
      const setup = await state.get('syncSetup');
      if (!setup) return;
      if (erase) await eraseCopy(this.#open(setup.store), setup, named);
      await state.update('syncSetup', () => null);
    });
  }

  /** Ends the round that is running, and then does the work while none can begin. */
  between<Result>(work: () => Promise<Result>): Promise<Result> {
    this.interrupt();
    return this.#turns.take(work);
  }

  /** Ends the round that is running and those that wait. The next goes on where it stopped. */
  interrupt(): void {
    this.#life.abort();
    this.#life = new AbortController();
  }

  /** One round. A failure is thrown, and kept in the report too. */
  run(): Promise<void> {
    return this.#inRound((round, setup) => this.#exchange(round, setup));
  }

  /** Brings the copy up to date and pins it, for a Solana backup to name. */
  pin(): Promise<SignedCopy> {
    return this.#inRound(async (round) => {
      for (let tries = 0; tries < TRIES_TO_PIN; tries++) {
        await this.#exchange(round, await this.#setup());
        const signed = await pinCopy(round);
        if (!signed) continue;
        await this.change(({ pins = [] }) => ({ pins: [...pins, signed.address] }));
        return signed;
      }
      throw new SyncError('STILL_CHANGING');
    });
  }

  /** Unpins all but these addresses. */
  unpin(keep: string[]): Promise<void> {
    return this.#inRound(async ({ store }, { pins = [] }) => {
      for (const address of new Set(pins)) {
        if (!keep.includes(address)) await store.snapshots?.unpin(address);
      }
      await this.change(() => ({ pins: pins.filter((address) => keep.includes(address)) }));
    });
  }

  async change(change: (setup: SyncSetup) => Partial<SyncSetup>): Promise<void> {
    const { state } = this.options.library;
    await state.update('syncSetup', (setup) => (setup ? { ...setup, ...change(setup) } : null));
  }

  async #exchange(round: Round, setup: SyncSetup): Promise<void> {
    const { signed, isNew } = setup;
    const { state } = round.library;
    const note = (change: SyncReport): Promise<unknown> =>
      state.update('syncReport', (report) => ({ ...report, ...change }));
    try {
      await listOwnPages(round);
      if (signed) {
        await note({ isAsSigned: await restoreSigned(round, signed) });
        await this.change(() => ({ signed: undefined }));
      }
      const report = await exchangeAll(round, (await state.get('syncReport')) ?? {}, isNew);
      await state.update('syncReport', () => report);
      if (isNew) await this.change(() => ({ isNew: false }));
    } catch (error) {
      if (error instanceof DOMException && error.name === 'AbortError') throw error;
      // The erasure may have been cut short, and knew neither this computer's upload nor its pins.
      if (hasCode(error, 'COPY_ERASED')) await eraseCopy(round.store, setup).catch(console.warn);
      // A clock that was set back must not put off the notice for good.
      const since = Math.min(Date.now(), (await state.get('syncReport'))?.failingSince ?? Infinity);
      await note({ failure: toFailure(error), failingSince: since }).catch(() => undefined);
      throw error;
    }
  }

  #inRound<Result>(work: (round: Round, setup: SyncSetup) => Promise<Result>): Promise<Result> {
    const { signal } = this.#life;
    const { library, feeds, onStep } = this.options;
    const step = async (progress?: Progress): Promise<void> => {
      await onStep?.((this.progress = progress ?? this.progress));
      signal.throwIfAborted();
    };
    return this.#turns.take(async () => {
      signal.throwIfAborted();
      const setup = await this.#setup();
      const store = this.#open(setup.store, signal);
      const folder = new CopyFolder(store, await Vault.open(setup));
      return work({ library, feeds, store, folder, step }, setup).finally(
        () => (this.progress = undefined),
      );
    });
  }

  async #setup(): Promise<SyncSetup> {
    const setup = await this.options.library.state.get('syncSetup');
    if (setup) return setup;
    throw new SyncError('NOT_SET_UP');
  }

  #open(address: StoreAddress, stop: AbortSignal = new AbortController().signal): Store {
    return (this.options.openStore ?? openStore)(address, stop);
  }

  async #folderFor({
    store,
    isSigned,
  }: StoreRequest): Promise<{ folder: Folder; signed?: SignedCopy }> {
    if (!isSigned) return { folder: this.#open(store) };
    const signed = await this.options.library.state.get('signedCopy');
    if (!signed) throw new SyncError('NO_COPY');
    return { folder: signedFolder(this.#open(store), signed), signed };
  }
}
