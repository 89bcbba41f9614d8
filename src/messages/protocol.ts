import type { ArchiveMessages } from './archive';
import type { BackupMessages } from './backup';
import type { LibraryMessages } from './library';
import type { RecommendMessages } from './recommend';
import type { ReviewMessages } from './review';
import type { SourceMessages } from './sources';
import type { SyncMessages } from './sync';
import type { TabMessages } from './tab';

/** Every request that Akin's own pages can make, tied to its reply. Both are plain JSON. */
export type Protocol = ArchiveMessages &
  BackupMessages &
  LibraryMessages &
  RecommendMessages &
  ReviewMessages &
  SourceMessages &
  SyncMessages &
  TabMessages;

export type RequestOf<M> = M extends (request: infer Request) => unknown ? Request : never;
export type ReplyOf<M> = M extends (request: never) => infer Reply ? Reply : never;

/** What the background announces as changed, so that open views can ask again. */
export type Topic =
  | 'pages'
  | 'settings'
  | 'taste'
  | 'collections'
  | 'work'
  | 'sources'
  | 'backup'
  | 'review'
  | 'pictures'
  | 'sync';
