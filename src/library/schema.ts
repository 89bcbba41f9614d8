import type { DBSchema, IDBPDatabase, IDBPTransaction, StoreNames } from 'idb';
import type { Version1Stores } from './backlog/version-1';
import type { Entry, Summary } from './entry';
import type { Count } from './indexes/counts';
import type { JournalRow } from './indexes/journal';
import type { LabelKey } from './indexes/labels';
import type { StatisticsRow } from './indexes/statistics';
import type { ArchiveState } from './records/archive';
import type { BackupState } from './records/backup';
import type { Collection } from './records/collection';
import type { QueuedDraft } from './records/draft';
import type { ForgettingState, ForgottenPage } from './records/forgotten';
import type { Origin } from './records/page';
import type { Picture } from './records/picture';
import type { ReviewRow, ReviewState } from './records/review';
import type { StoredSettings } from './records/settings';
import type { Signal, SignalKind } from './records/signal';
import type { SourceState, SourceStores } from './records/sources';
import type { SyncState, SyncStores } from './records/sync';
import type { TasteState } from './records/taste';
import type { PageRow } from './rows';
import type { RunKey } from './runs/lists';

export interface State
  extends
    ArchiveState,
    BackupState,
    ForgettingState,
    ReviewState,
    SourceState,
    SyncState,
    TasteState {
  settings: StoredSettings;
  /** Hex. Hides the Merkle roots from anyone who guesses at a history. */
  merkleSalt: string;
}

export interface Schema extends DBSchema, SourceStores, SyncStores, Version1Stores {
  // The truth.
  pages: { key: string; value: PageRow };
  texts: { key: string; value: Uint8Array };
  signals: { key: [string, SignalKind]; value: Signal; indexes: { kindAt: [SignalKind, number] } };
  collections: { key: string; value: Collection };
  state: { key: keyof State; value: State[keyof State] };
  forgotten: { key: string; value: ForgottenPage };
  review: { key: string; value: ReviewRow };
  queue: {
    key: [string, Origin];
    value: QueuedDraft;
    indexes: { rank: [number, number]; batch: string };
  };
  // Derived, and written in the same transaction as the page.
  aliases: { key: string; value: { id: string; aliases: string[] }; indexes: { alias: string } };
  entries: {
    key: number;
    value: Entry & { labels: LabelKey[] };
    indexes: { id: string; labels: LabelKey };
  };
  summaries: { key: number; value: Summary[] };
  counts: { key: string; value: Count; indexes: { rank: [string, number] } };
  journal: { key: number; value: JournalRow };
  // Derived by upkeep.
  runs: { key: RunKey; value: Uint8Array };
  statistics: { key: number; value: StatisticsRow };
  indexState: { key: 'state' | 'dead' | 'cells' | 'cellMap'; value: unknown };
  // Caches.
  pictures: {
    key: [Picture['kind'], string];
    value: Picture;
    indexes: { pageId: string; at: number };
  };
  /** Results that can be shown at once. Emptied whenever a page is forgotten. */
  answers: {
    key: string;
    value: { key: string; at: number; answer: unknown; pageIds: string[] };
    indexes: { at: number };
  };
}

export type Database = IDBPDatabase<Schema>;
export type StoreName = StoreNames<Schema>;
export type WriteTransaction = IDBPTransaction<Schema, StoreName[], 'readwrite'>;
