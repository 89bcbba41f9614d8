import { z } from 'zod/mini';
import { ArchiveError } from './errors';

export const FORMAT = 'akin-export';
export const VERSION = 1;
const MAX_HEADER_BYTES = 4096;
const NEWLINE = 0x0a;

export const hex = (bytes: number): z.ZodMiniString<string> =>
  z.string().check(z.regex(new RegExp(`^[0-9a-f]{${2 * bytes}}$`)));
const upTo = (most: number): z.ZodMiniType<number> => z.int().check(z.gte(1), z.lte(most));

const HEADER = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  /** Random. It ties each frame to this file, and salts the key. */
  id: hex(16),
  encryption: z.nullable(
    z.object({
      cipher: z.literal('AES-256-GCM'),
      kdf: z.literal('argon2id'),
      // Bounded, so that a file cannot ask for all of the computer's memory or time.
      memoryKib: upTo(524_288),
      passes: upTo(16),
      lanes: upTo(16),
    }),
  ),
});

export type Header = z.infer<typeof HEADER>;

export function headerBytes(header: Header): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(`${JSON.stringify(header)}\n`);
}

/** The first line, and its bytes as they stand in the file. */
export async function readHeader(file: Blob): Promise<[Header, Uint8Array<ArrayBuffer>]> {
  const start = new Uint8Array(await file.slice(0, MAX_HEADER_BYTES).arrayBuffer());
  const text = new TextDecoder('latin1').decode(start);
  const opening = `{"format":"${FORMAT}"`;
  if (!text.startsWith(opening)) {
    if (opening.startsWith(text)) throw new ArchiveError('TRUNCATED');
    const isConverted = text.replaceAll('\0', '').slice(0, 60).includes(FORMAT);
    throw new ArchiveError(isConverted ? 'CONVERTED' : 'NOT_AN_EXPORT');
  }
  const length = start.indexOf(NEWLINE) + 1;
  // Read before all else, since a later version may change all else.
  const version = Number(/"version":\s*(\d+)/.exec(text.slice(0, length || undefined))?.[1]);
  if (version > VERSION)
    throw new ArchiveError('NEWER_FORMAT', `Its format is version ${version}.`);
  if (!length) throw new ArchiveError(file.size < MAX_HEADER_BYTES ? 'TRUNCATED' : 'ALTERED');
  if (text[length - 2] === '\r') throw new ArchiveError('CONVERTED');
  try {
    return [HEADER.parse(JSON.parse(text.slice(0, length))), start.slice(0, length)];
  } catch {
    throw new ArchiveError('ALTERED', 'Its first line is not valid.');
  }
}
