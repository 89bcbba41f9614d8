import type { Failure } from '@/common/errors';
import type { PageFilter } from '@/library/filter';
import type { Collection } from '@/library/records/collection';
import type { Page } from '@/library/records/page';
import type { Picture } from '@/library/records/picture';
import type { Settings } from '@/library/records/settings';

export interface BrowseFilter extends PageFilter {
  liked?: boolean;
  /** Words that the title or the site must contain. */
  words?: string;
}

export type Selection = { ids: string[] } | { filter: BrowseFilter };

export interface PageEdit {
  addTag?: string;
  removeTag?: string;
  addTo?: string;
  removeFrom?: string;
}

export interface LibraryStats {
  read: number;
  unread: number;
  bytesUsed: number;
  lastExportAt: number | null;
}

export interface WorkStatus {
  waiting: number;
  /** Why nothing is being embedded, such as a full disk or a model that does not load. */
  stalled: Failure | null;
  failed: { id: string; title: string; failure: Failure }[];
  /** Pages that the index has yet to take in. They are found meanwhile, more slowly. */
  unindexed: number;
  /** Pages whose vector is not yet from the model for their language. They match by words. */
  toEmbedAgain: number;
  pages: number;
}

export interface CollectionDetails {
  count: number;
  bytes: number;
  model: string;
  dimensions: number;
  /** Hex. */
  merkleRoot: string;
}

export interface LibraryMessages {
  settings(): Settings;
  changeSettings(change: Partial<Settings>): Settings;
  stats(): LibraryStats;
  workStatus(): WorkStatus;
  retryFailed(): void;
  /** Newest first. */
  browse(request: { filter: BrowseFilter; offset: number; limit: number }): {
    total: number;
    rows: { page: Page; verdict?: 'like' | 'dislike' }[];
  };
  page(request: { id: string }): Page | null;
  /** Their `data:` addresses, in the order asked. */
  pictures(request: { kind: Picture['kind']; of: string[] }): (string | null)[];
  matchingIds(request: { filter: BrowseFilter }): string[];
  /** The most common sites and tags. */
  facets(): Record<'sites' | 'tags', { name: string; count: number }[]>;
  editPages(request: Selection & PageEdit): void;
  forgetPages(request: Selection): { forgotten: number };
  /** Empties every store but the settings. It stops the copy, and leaves it as it is. */
  eraseAll(): void;
  collections(): (Collection & { count: number })[];
  /** Without an id, the details of the whole library. */
  collectionDetails(request: { id?: string }): CollectionDetails;
  createCollection(request: { name: string }): Collection;
  renameCollection(request: { id: string; name: string }): void;
  /** Its pages stay in the library. */
  deleteCollection(request: { id: string }): void;
}
