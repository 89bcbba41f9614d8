import fc from 'fast-check';
import { expect, test } from 'vitest';
import { aRecord } from '@@/tests/support/builders';
import { openLibrary } from '@@/tests/support/node-library';
import { termId } from './key';
import { termIndexOf } from './term-index';
import { hashWord } from './terms';

const WORDS = ['anvil', 'bellows', 'chisel', 'dowel'];
const change = fc.tuple(fc.nat(7), fc.option(fc.subarray(WORDS)), fc.boolean());

test('the index follows upserts and deletes, however seldom it is asked', () =>
  fc.assert(
    fc.asyncProperty(fc.array(change, { maxLength: 25, size: 'max' }), async (changes) => {
      const library = await openLibrary();
      const model = new Map();
      for (const [n, words, isAsked] of changes) {
        model.set(`p${n}`, words ?? []);
        if (words) await library.upsert([aRecord(`p${n}`, n, {}, words.join(' '))]);
        else await library.delete([`p${n}`]);
        if (!isAsked) continue;

        const index = termIndexOf(await library.catalog());
        for (const word of WORDS) {
          const id = termId(hashWord(word));
          const holders = [...model.keys()].filter((key) => model.get(key).includes(word));
          const found = index.sharing(new Map([[id, 1]]), 10, () => true);
          expect(found.map((entry) => entry.id).sort()).toEqual(holders.sort());
          expect(index.pagesWith(id)).toBe(holders.length);
        }
      }
    }),
    { seed: 3, numRuns: 15 },
  ));
