import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { currentStamp, STAMP } from '../../scripts/program/files';

test('the committed binary and IDL were built from the sources as they are', () => {
  const stamp = JSON.parse(readFileSync(STAMP, 'utf8'));
  expect(stamp, 'Stale: run npm run program').toEqual(currentStamp());
});
