import type { RestoredTaste } from './taste';

export type Network = 'devnet' | 'mainnet' | 'custom';

export interface ChainSettings {
  network: Network;
  /** Empty for the network's public endpoint, which mainnet does not offer to an extension. */
  rpcUrl: string;
  programId: string;
  /** The most that one transaction may pay for priority, in lamports. */
  priorityFeeCap: number;
}

/** What this computer knows of an account that it wrote or restored. Never a backup's key. */
export interface SlotNote {
  /** A hash of the ciphertext. An account with another has been written from elsewhere. */
  fingerprint: string;
  /** The collection's id; empty for the whole library. */
  scope: string;
  /** The Merkle root's salt, in hex. */
  salt: string;
  /** The sign of each dimension of the preference vector, in hex. */
  sketch: string;
  /** The transaction that wrote it, if this computer sent it. */
  signature?: string;
  shareCode?: string;
  /** The copy on IPFS that it names, which stays pinned for that. */
  copyAddress?: string;
  /** The revision and time inside the ciphertext, from format 2 on. */
  stamp?: { revision: number; writtenAt: number };
}

/** A signed transaction whose outcome is not known yet. It is stored before it is sent. */
export interface PendingSend {
  signature: string;
  /** Base64. */
  transaction: string;
  lastValidBlockHeight: number;
  address: string;
  /** What to note about the account once it lands; null when it closes the account. */
  note: SlotNote | null;
}

export interface Ledger {
  /** By account address. */
  notes: Record<string, SlotNote>;
  pending?: PendingSend;
  /** How far the chain had got when the last send or restore ended, and when that was. */
  reached?: { contextSlot: number; at: number };
}

export interface RestoreUndo {
  previous: RestoredTaste | null;
  madeCollection: boolean;
}

/** The backup's keys in the `state` store. */
export interface BackupState {
  /** Only what the user changed. */
  backupSettings: Partial<ChainSettings>;
  /** The address of the wallet that was connected last. */
  backupOwner: string | null;
  /** By genesis hash, so that what happened on one chain is never taken for another's. */
  backupLedgers: Record<string, Ledger>;
  /** By collection id; the empty key is the whole library. */
  restoreUndos: Record<string, RestoreUndo>;
}
