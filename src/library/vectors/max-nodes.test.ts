import { expect, it, vi } from 'vitest';
import { aRecord, aVector } from '@@/tests/support/builders';
import { finishUpkeep, openLibrary } from '@@/tests/support/node-library';

vi.mock('./max-nodes', () => ({ MAX_NODES: 50 }));

it('keeps and finds the pages that a full graph has no room for', async () => {
  const library = await openLibrary();
  await library.upsert(Array.from({ length: 60 }, (_, i) => aRecord(`p${i}`, i)));
  await finishUpkeep(library);
  expect(library.unindexed).toBe(10);
  expect(await library.query({ vector: aVector(59), topK: 1 })).toMatchObject([{ id: 'p59' }]);
});
