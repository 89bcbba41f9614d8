import type { Failure } from '@/common/errors';
import type { Origin, PageAddress, PageContent, Provenance } from './page';

/** Sightings closer together than this are one visit: a reload, or a page that renders late. */
export const SAME_VISIT_MS = 30 * 60_000;

/** One sighting of a page, before it is embedded and merged with what the library knows. */
export interface Draft extends PageAddress, PageContent {
  text: string;
  origin: Origin;
  /** Without it, the draft is as trusted as its origin is when nothing more is known. */
  provenance?: Provenance;
  /** For a link card, the ids of the pages that showed it. */
  seenOn?: string[];
  aliases?: string[];
  /** When the page was read, saved or found. */
  seenAt: number;
  /** When a visited page was loaded. */
  loadedAt?: number;
  /** For a visited product, the variant that its address chose. */
  variant?: string;
  read: boolean;
  expiresAt?: number;
  userTags?: string[];
  note?: string;
}

/** Lower runs first. */
export const PRIORITY = { visit: 0, candidate: 1, import: 2, failed: 9 } as const;
export type Priority = Exclude<keyof typeof PRIORITY, 'failed'>;

export interface QueuedDraft {
  draft: Draft;
  rank: [priority: number, queuedAt: number];
  /** Counted before each try, so that a page that kills the worker is given up on too. */
  attempts: number;
  /** Names the import that the draft belongs to. */
  batch?: string;
  /** Set once the draft is given up on. It stays, so that it can be shown and tried again. */
  failure?: Failure;
}
