import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import messages from '../public/_locales/en/messages.json';

function contentsOf(folder: string, name: RegExp): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return files
    .filter((file) => name.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'));
}

const entries = Object.entries(messages);
const keys = entries.map(([key]) => key);

test('every string is used', () => {
  const source = ['src', 'entrypoints', 'scripts/build']
    .flatMap((folder) => contentsOf(folder, /(?<!\.test)\.(tsx?|html)$/))
    .join('\n');
  const isUsed = (key: string) =>
    [`'${key}'`, `"${key}"`, `__MSG_${key}__`].some((use) => source.includes(use));
  expect(keys.filter((key) => !isUsed(key))).toEqual([]);
});

test('no two keys differ in letter case alone, which browsers ignore', () => {
  const lower = keys.map((key) => key.toLowerCase());
  expect(lower.filter((key, i) => lower.indexOf(key) !== i)).toEqual([]);
});

test('no string has a dollar sign that a browser would drop or take for a named placeholder', () => {
  expect(entries.filter(([, { message }]) => /\$(?![1-9])|\$\w+\$/.test(message))).toEqual([]);
});
