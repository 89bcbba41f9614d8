import type { ChainSettings, Ledger, PendingSend, SlotNote } from '@/library/records/backup';
import type { Page } from '@/library/records/page';
import type { SignedCopy } from '@/library/records/sync';
import type { FriendTaste, PortableTaste, RestoredTaste } from '@/library/records/taste';

export interface BackupStatus {
  settings: ChainSettings;
  owner: string | null;
  /** When this computer last wrote or restored the library's own backup. */
  backedUpAt?: number;
  friends: Omit<FriendTaste, 'taste'>[];
  /** The restores that can be undone. A scope is a collection's id, or empty for the library. */
  restores: { scope: string; mode: RestoredTaste['mode']; at: number }[];
}

export interface RestoreRequest {
  into: { scope: string } | { newCollection: string; slot: number };
  mode: RestoredTaste['mode'];
  taste: PortableTaste;
  chain: string;
  address: string;
  note: Omit<SlotNote, 'scope'>;
  /** How far the chain had got when the account was read. */
  contextSlot?: number;
  /** The copy of the whole library that the backup names. */
  copy?: SignedCopy;
}

/** The background only keeps state. Whatever talks to a wallet or a chain runs in the page. */
export interface BackupMessages {
  backupStatus(): BackupStatus;
  changeChainSettings(change: Partial<ChainSettings>): void;
  setBackupOwner(request: { owner: string | null }): void;
  backupLedger(request: { chain: string }): Ledger;
  /** Without a salt, this library's own is used. */
  saltedRoot(request: { scope: string; salt?: string }): { root: string; salt: string };
  /** Pins the library's copy on IPFS as it is now. Null if no backup is to name one. */
  pinCopy(): SignedCopy | null;
  /** Unpins the copies that no backup names any more, `replaced` among them. */
  unpinCopies(request: { replaced?: string }): void;
  /** False while another transaction's outcome is open. */
  beginSend(request: { chain: string; pending: PendingSend }): boolean;
  endSend(request: {
    chain: string;
    signature: string;
    landed: boolean;
    contextSlot?: number;
  }): void;
  /** For each vector, the nearest pages of this library. */
  pagesNear(request: { vectors: number[][] }): Pick<Page, 'id' | 'title'>[][];
  restoreTaste(request: RestoreRequest): void;
  undoRestore(request: { scope: string }): void;
  /** A friend with the same id is replaced. */
  addFriend(request: Omit<FriendTaste, 'addedAt'>): void;
  removeFriend(request: { id: string }): void;
}
