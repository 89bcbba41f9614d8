import { defineConfig } from 'vitest/config';
import base from '../../vitest.config';

const [, browser] = base.test.projects;

// These need Kubo, which is a large download, so `npm test` leaves them out.
export default defineConfig({
  ...base,
  test: { ...browser.test, include: ['tests/ipfs/*.test.ts'] },
});
