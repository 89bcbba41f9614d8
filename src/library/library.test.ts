import { expect, it } from 'vitest';
import { aRecord, aVector } from '@@/tests/support/builders';
import { finishUpkeep, openLibrary } from '@@/tests/support/node-library';

it('catches a restored graph up with later writes', async () => {
  const library = await openLibrary('a');
  await library.upsert(
    Array.from({ length: 2500 }, (_, i) => aRecord(`p${i}`, i, {}, `word${i} common`)),
  );
  await finishUpkeep(library);
  await library.snapshot();
  await library.delete(['p3']);
  const again = await openLibrary('a');
  await again.catalog();
  await again.upkeep();
  expect(again.unindexed).toBe(1);
  await finishUpkeep(again);
  await again.upsert([aRecord('n', 3)]);
  await finishUpkeep(again);
  expect((await again.query({ vector: aVector(7), topK: 3 }))[0].id).toBe('p7');
  expect((await again.query({ vector: aVector(3), topK: 3 }))[0].id).toBe('n');
});
