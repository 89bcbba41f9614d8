import { expect, it } from 'vitest';
import { buildWithProbe } from '../probe/build';
import { soak } from '../soak/soak';

it('loses nothing when the worker or the browser is killed in each kind of work', async () => {
  const extension = buildWithProbe();
  const { problems, ledger } = await soak({ extension, kills: 7, seed: 7, pages: 400 });
  expect(problems).toEqual([]);
  expect(ledger.saved.size).toBeGreaterThanOrEqual(400);
}, 400_000);
