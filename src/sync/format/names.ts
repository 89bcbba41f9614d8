import { SyncError } from '../errors';
import type { Listed } from '../stores/store';

export const FORMAT_VERSION = 1;
export const EXTENSION = '.akin';
/** Ends the name of the one file that an erased copy leaves. */
export const ERASED = '.erased';

const LOCKS = { r: 'phrase', p: 'passphrase' } as const;
const PREFIX = /^(\d+)([a-z])([\da-f]{32})-/;

export type LockKind = (typeof LOCKS)[keyof typeof LOCKS];

/** What begins the name of every file of one copy. So no single file is needed to open the rest. */
export interface Prefix {
  text: string;
  version: number;
  lock?: LockKind;
  /** Hex. */
  salt: string;
}

export function prefixOf(name: string): Prefix | undefined {
  const [text, version, lock, salt] = PREFIX.exec(name) ?? [];
  if (!text) return undefined;
  return { text, version: Number(version), lock: LOCKS[lock as keyof typeof LOCKS], salt: salt! };
}

export const prefixText = (lock: LockKind, salt: string): string =>
  `${FORMAT_VERSION}${lock === 'phrase' ? 'r' : 'p'}${salt}-`;

/** The copies in a folder that have not been erased. */
export function copiesAmong(files: Listed[]): Prefix[] {
  const names = files.map(({ name }) => name);
  const all = names
    .filter((name) => name.endsWith(EXTENSION))
    .flatMap((name) => prefixOf(name) ?? []);
  const erased = names.filter((name) => name.endsWith(ERASED));
  return [...new Map(all.map((prefix) => [prefix.text, prefix])).values()].filter(
    ({ text }) => !erased.includes(text + ERASED),
  );
}

export function checkVersions(copies: Prefix[]): void {
  if (copies.some(({ version }) => version > FORMAT_VERSION)) throw new SyncError('NEWER_FORMAT');
}
