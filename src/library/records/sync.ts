import type { Failure } from '@/common/errors';
import type { Signal } from './signal';

export type MarkValue = string | Omit<Signal, 'pageId'> | null;
/** What can be given and taken back, such as a tag. Of two states, the higher count stands. */
export type Marks = Record<string, [count: number, value: MarkValue]>;

/** Tells which of two accounts of a page's content is the later. */
export interface Revision {
  count: number;
  at: number;
  hash: string;
}

/** What this computer last knew of one entry of the copy, and which files hold it. */
export interface SyncRow {
  /** A digest of the page's id. */
  key: string;
  /** Only while the page is in the library. */
  id?: string;
  /** A random name for each time that the page was forgotten, on any computer. */
  forgettings: string[];
  marks: Marks;
  revision?: Revision;
  /** The page grew old here, so the files know more of it than the library does. */
  isPartial?: boolean;
  /** The file that holds all that the others hold of this entry, and that entry's hash. */
  home?: string;
  hash?: string;
  /** The other files that hold it. */
  stale: string[];
  /** The same, if they may hold what was forgotten. */
  urgent?: string[];
}

/** An entry that may have changed since it was last stored. */
export interface SyncPending {
  key: string;
  id?: string;
  /** Lowest first, which is newest first. */
  order: number;
  /** New with each change, so that an upload does not settle a later one. */
  stamp: number;
}

/** A file of the copy that this computer has read or written. */
export interface SyncFile {
  name: string;
  size: number;
  /** It has forgettings or lists, which a new computer must know before any page. */
  isFirst: boolean;
  entries: number;
  /** Near 1 for a file that is as large as files get. */
  fill: number;
  /** It was read from the store, and not only written. */
  isVerified: boolean;
  /** Another computer could not read it, so it was read once more. */
  isRechecked?: boolean;
  isDamaged?: boolean;
}

export interface StoreAddress {
  kind: 'webdav' | 'ipfs';
  url: string;
  user?: string;
  password?: string;
}

/** The copy as a Solana backup names it. */
export interface SignedCopy {
  /** `ipfs://…` */
  address: string;
  root: string;
  salt: string;
}

export interface SyncSetup {
  store: StoreAddress;
  /** Begins each file's name. */
  prefix: string;
  /** Hex. Made from the phrase, which is not kept. */
  key: string;
  /** No round has ended on this store yet. */
  isNew?: boolean;
  /** To be restored and checked before anything else. */
  signed?: SignedCopy;
  /** Solana backups leave the copy out. */
  isUnnamed?: boolean;
  /** The addresses that are pinned for Solana backups. */
  pins?: string[];
}

export interface SyncReport {
  /** When the library and the copy were last in step. */
  syncedAt?: number;
  failure?: Failure;
  failingSince?: number;
  /** Files that are cut or altered, and that nothing has replaced yet. */
  damaged?: number;
  /** The last time that files had gone from the store and their pages were sent again. */
  resentAt?: number;
  /** The most entries that any file's writer knew the copy to have, and how many of those it lacks. */
  expected?: number;
  lacking?: number;
  /** The store's folder also has a copy with another key. */
  hasOtherCopy?: boolean;
  isClockWrong?: boolean;
  /** What the last round found of uploads that had not ended. */
  leftovers?: string[];
  /** The names of all computers' digests, as of the last round that left nothing older waiting. */
  digestsHeard?: string[];
  /** Whether the signed copy had the pages of the Merkle root on chain. */
  isAsSigned?: boolean;
}

/** The copy's keys in the `state` store. None of them is in an export. */
export interface SyncState {
  /** Set with the first copy, and kept after it, so that no forgetting is missed in between. */
  syncTracking: 'listing' | 'on';
  syncSetup: SyncSetup | null;
  syncReport: SyncReport;
  /** From the last restored Solana backup that named a copy. */
  signedCopy: SignedCopy | null;
}

export interface SyncStores {
  syncRows: {
    key: string;
    value: SyncRow;
    indexes: { home: string; stale: string; urgent: string };
  };
  syncPending: { key: string; value: SyncPending };
  syncFiles: { key: string; value: SyncFile };
}
