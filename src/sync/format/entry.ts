import { z } from 'zod/mini';
import { hashText } from '@/library/merkle';
import type { Page } from '@/library/records/page';
import { SIGNAL_KINDS } from '@/library/records/signal';
import type { Marks, Revision } from '@/library/records/sync';
import { SyncError } from '../errors';

/** The key of the one entry that is no page: collections, feeds and unreadable files. */
export const LISTS = 'lists';

/** What only ever grows, so that two computers' accounts of it are added up. */
export type History = Pick<Page, 'addedAt' | 'readAt' | 'visits' | 'prices' | 'aliases' | 'note'>;

/** What one computer's account gives whole. */
export interface Content {
  facts: Omit<Page, keyof History | 'userTags' | 'collections' | 'seenOn' | 'expiresAt'>;
  text: string;
  /** As in an export. */
  vector: string;
  model: string;
  revision: Revision;
}

/** All that is known of one page. Any two of a key join into one, in whatever order they come. */
export interface Entry {
  key: string;
  /** Sorted. The rest counts only beside entries that know of no other forgetting. */
  forgettings: string[];
  marks: Marks;
  page?: { content: Content; history: History };
}

export interface FileContent {
  /** How many entries the copy has with this file, as far as its writer knows. */
  held: number;
  entries: Entry[];
}

const byName = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);

/** JSON that does not depend on the order of an object's fields. */
export function canonical(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    part && typeof part === 'object' && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(byName))
      : part,
  );
}

export const shortHash = (text: string): string => hashText(text).slice(0, 32);

export function hashOf({ forgettings, marks, page }: Entry): string {
  return shortHash(canonical([forgettings, marks, page?.content.revision, page?.history]));
}

/** A new computer must have these before any other page, or it would show forgotten ones. */
export const comesFirst = ({ key, forgettings }: Entry): boolean =>
  key === LISTS || forgettings.length > 0;

/** The share of a file that it takes. A full one has about 200 articles, in about a megabyte. */
export const fillOf = ({ page }: Entry): number =>
  1 / 400 + (page?.content.text.length ?? 0) / 2.5e6;

const [text, number] = [z.string(), z.number()];
const signal = z.object({ kind: z.enum(SIGNAL_KINDS), at: number, amount: number });
const isObject = (value: unknown): boolean => !!value && typeof value === 'object';

// The library checks a page's own fields when it takes the page.
const CONTENT: z.ZodMiniType<FileContent> = z.object({
  held: number,
  entries: z.array(
    z.object({
      key: text,
      forgettings: z.array(text),
      marks: z.record(text, z.tuple([number, z.nullable(z.union([text, signal]))])),
      page: z.optional(
        z.object({
          content: z.object({
            facts: z.custom<Content['facts']>(isObject),
            text,
            vector: text,
            model: text,
            revision: z.object({ count: number, at: number, hash: text }),
          }),
          history: z.custom<History>(isObject),
        }),
      ),
    }),
  ),
});

export function toFileContent(value: unknown): FileContent {
  const { data } = CONTENT.safeParse(value);
  if (data) return data;
  throw new SyncError('FILE_DAMAGED');
}
