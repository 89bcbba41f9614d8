import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';

export type Files = Record<string, Uint8Array>;

/** A fixed date, so that the same sources give the same bytes. */
const FILE_DATE = new Date(2025, 0, 1);

export function readFolder(folder: string): Files {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return Object.fromEntries(
    names
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name.replaceAll('\\', '/'), readFileSync(join(folder, name))]),
  );
}

export function writeZip(path: string, files: Files): void {
  const bytes = zipSync(files, { mtime: FILE_DATE });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  console.log(`${path}  ${(bytes.length / 1e6).toFixed(1)} MB`);
}
