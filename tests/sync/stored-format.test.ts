import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { aVector } from '../support/builders';
import { aComputer, MemoryStore } from './computers';

const FIXTURE = 'tests/fixtures/copy-v1';

test('a copy of format 1 opens whole, and its forgotten page stays out', async () => {
  const store = new MemoryStore();
  const { phrase, files, library } = JSON.parse(
    readFileSync(join(FIXTURE, 'expected.json'), 'utf8'),
  );
  // The files' own names are too long for some checkouts.
  for (const [i, name] of files.entries())
    store.files.set(name, Uint8Array.from(readFileSync(join(FIXTURE, `${i}.bin`))));
  expect(readdirSync(FIXTURE)).toHaveLength(files.length + 1);
  const computer = await aComputer(store);
  await computer.start(undefined, { kind: 'phrase', text: phrase });
  await computer.run();
  expect(await computer.dump()).toEqual(library);
  const [record] = await computer.library.fetch(['crumb.example/rye']);
  expect(record.vector).toEqual(aVector(record.text.length));
  expect(await computer.library.forgotten.times(['crumb.example/forgotten'])).not.toEqual([
    undefined,
  ]);
});
