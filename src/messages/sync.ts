import type { StoreAddress, SyncReport } from '@/library/records/sync';
import type { LockKind } from '@/sync/format/names';
import type { Progress } from '@/sync/round/round';
import type { StartRequest, StoreRequest } from '@/sync/sync';

/** It holds neither the key nor the store's password. */
export interface SyncStatus extends Omit<SyncReport, 'leftovers' | 'digestsHeard'> {
  /** Null while no copy is set up. */
  store: Omit<StoreAddress, 'password'> | null;
  /** Whether Akin may talk to it. */
  isOn: boolean;
  progress?: Progress;
  /** Changes that the copy does not have yet. */
  waiting: number;
  /** It has been failing for a week. */
  isOverdue: boolean;
  /** A Solana backup of the library would name the copy. */
  isNamedOnChain: boolean;
  /** A Solana backup that was restored here names a copy, which has yet to be fetched. */
  hasSignedCopy: boolean;
}

/** The encrypted copy of the library in a store of the user's own. */
export interface SyncMessages {
  syncStatus(): SyncStatus;
  /** How the copies at that address are locked. Empty if there is none. */
  inspectStore(request: StoreRequest): LockKind[];
  /** Joins the store's copy or begins one, and turns its switch on. Without a secret, the copy moves there. */
  startSync(request: StartRequest): void;
  /** Answers once a whole round has ended. Its failure is in the status. */
  syncNow(): SyncStatus;
  /** The library stays as it is, and so does the copy without `erase`. */
  stopSync(request: { erase?: boolean }): void;
  nameCopyOnChain(request: { isNamed: boolean }): void;
}
