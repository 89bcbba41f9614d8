import { beforeAll, expect, test } from 'vitest';
import { exported, smallLibrary } from '@@/tests/support/archives';
import { Frames } from './frames';
import { readHeader } from './header';
import type { EndPart, LibraryPart, PagesPart } from './parts';
import { toBlob } from './to-blob';
import { verifyArchive } from './verify-archive';
import { sealParts } from './write-archive';

let plain: Buffer<ArrayBuffer>;
let encrypted: Buffer<ArrayBuffer>;

const causeOf = (file: BlobPart, passphrase?: string) =>
  verifyArchive(new Blob([file]), passphrase).then(
    () => 'accepted',
    (error) => error.code,
  );
const edited = (file: Buffer, from: string | RegExp, to: string) =>
  Buffer.from(file.toString('latin1').replace(from, to), 'latin1');

async function framesOf(bytes: Buffer<ArrayBuffer>) {
  const file = new Blob([bytes]);
  const frames = new Frames(...(await readHeader(file)));
  const found = [];
  for await (const frame of frames.payloads(file))
    found.push({ ...frame, part: await frames.open(frame.index, frame.payload) });
  return found;
}

beforeAll(async () => {
  const sources = await smallLibrary();
  plain = Buffer.from(await (await exported(sources)).arrayBuffer());
  encrypted = Buffer.from(await (await exported(sources, 'right')).arrayBuffer());
});

test('a file cut anywhere is cut short', async () => {
  const ends = (await framesOf(plain)).map(({ end }) => end).slice(0, -1);
  const spread = Array.from({ length: 20 }, (_, i) => Math.floor((i * plain.length) / 20));
  for (const length of [...spread, ...ends, 9, 50, plain.indexOf('\n') + 1, plain.length - 1]) {
    expect(await causeOf(plain.subarray(0, length)), `${length} bytes`).toBe('TRUNCATED');
  }
});

test('a changed bit anywhere is an alteration, never a wrong passphrase', async () => {
  for (const file of [plain, encrypted]) {
    const body = file.indexOf('\n') + 1;
    const spread = Array.from(
      { length: 20 },
      (_, i) => 45 + Math.floor((i * (file.length - 45)) / 20),
    );
    for (const at of [...spread, body - 4, body, body + 3, file.length - 1]) {
      const copy = Buffer.from(file);
      copy[at]! ^= 1;
      expect(await causeOf(copy, 'right'), `byte ${at}`).toBe('ALTERED');
    }
  }
});

test('other refusals name their cause', async () => {
  expect(await causeOf(encrypted, 'right')).toBe('accepted');
  expect(await causeOf(encrypted)).toBe('PASSPHRASE_NEEDED');
  expect(await causeOf(encrypted, 'wrong')).toBe('WRONG_PASSPHRASE');
  expect(await causeOf(edited(encrypted, '"memoryKib":64', '"memoryKib":99999999'))).toBe(
    'ALTERED',
  );
  expect(await causeOf(edited(plain, '"version":1', '"version":2'))).toBe('NEWER_FORMAT');
  expect(await causeOf(edited(plain, /\n/g, '\r\n'))).toBe('CONVERTED');
  expect(await causeOf(`\ufeff${plain}`)).toBe('CONVERTED');
  expect(await causeOf(Buffer.concat([plain, Buffer.of(10)]))).toBe('ALTERED');
  expect(await causeOf('title,url')).toBe('NOT_AN_EXPORT');
});

type Parts = [LibraryPart, PagesPart, EndPart];

test.each<[string, (parts: Parts) => unknown, RegExp]>([
  ['a changed text', ([, { pages }]) => (pages[0]!.text = 'other'), /Merkle root/],
  ['a missing page', ([, { pages }]) => pages.splice(1, 1), /Merkle root/],
  ['a page twice', (parts) => parts.splice(1, 0, parts[1]), /twice/],
  ['a short vector', ([, { pages }]) => (pages[0]!.vector = 'AACAPw=='), /384/],
  [
    'a malformed page',
    ([, { pages }]) => Object.assign(pages[0]!.page, { visits: ['x'] }),
    /visits/,
  ],
  ['a bad setting', ([library]) => (library.settings.keepDays = -1), /keepDays/],
  ['no library part', (parts) => parts.shift(), /order/],
])('%s is found even under fresh checksums', async (_, change, cause) => {
  const parts = (await framesOf(plain)).map(({ part }) => part) as Parts;
  change(parts);
  await expect(verifyArchive(await toBlob(sealParts(parts)))).rejects.toThrow(cause);
});
