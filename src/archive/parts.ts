import type { ChainSettings } from '@/library/records/backup';
import type { Collection } from '@/library/records/collection';
import type { Page, PageRecord } from '@/library/records/page';
import type { StoredSettings } from '@/library/records/settings';
import type { Signal } from '@/library/records/signal';
import type { Subscription } from '@/library/records/sources';
import type { TasteState } from '@/library/records/taste';

/** The first frame: all that is not a page. */
export interface LibraryPart {
  type: 'library';
  exportedAt: number;
  merkleSalt: string;
  /** Only what the user changed. */
  settings: StoredSettings;
  collections: Collection[];
  feeds: (Subscription & { seen: string[] })[];
  taste: Pick<TasteState, 'friends' | 'emphasisMarks' | 'restoredTastes'>;
  /** Where to look for the backup. No key is ever exported. */
  backup: { owner: string | null; settings: Partial<ChainSettings> };
}

export interface ArchivedPage {
  page: Page;
  text: string;
  /** Little-endian 32-bit floats in base64. */
  vector: string;
  model: string;
  signals: Omit<Signal, 'pageId'>[];
}

export interface PagesPart {
  type: 'pages';
  pages: ArchivedPage[];
}

/** The last frame. A file without it is cut short. */
export interface EndPart {
  type: 'end';
  pageCount: number;
  merkleRoot: string;
}

export type Part = LibraryPart | PagesPart | EndPart;

// `btoa` and `atob` are native, and many times faster than a base64 library on 100,000 vectors.
export function encodeVector(vector: Float32Array): string {
  const view = new DataView(new ArrayBuffer(4 * vector.length));
  vector.forEach((value, i) => view.setFloat32(4 * i, value, true));
  return btoa(String.fromCharCode(...new Uint8Array(view.buffer)));
}

export function decodeVector(base64: string): Float32Array {
  const bytes = atob(base64);
  const view = new DataView(new ArrayBuffer(bytes.length));
  for (let i = 0; i < bytes.length; i++) view.setUint8(i, bytes.charCodeAt(i));
  const vector = new Float32Array(bytes.length >> 2);
  for (let i = 0; i < vector.length; i++) vector[i] = view.getFloat32(4 * i, true);
  return vector;
}

export function toArchived({ vector, ...record }: PageRecord, signals: Signal[]): ArchivedPage {
  return {
    ...record,
    vector: encodeVector(vector),
    signals: signals.map(({ kind, at, amount }) => ({ kind, at, amount })),
  };
}

export function toRecord({ page, text, vector, model }: ArchivedPage): PageRecord {
  return { page, text, vector: decodeVector(vector), model };
}
