import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { vendorPatches } from './scripts/build/vendor-patches';

export default defineConfig({
  plugins: [vendorPatches()],
  resolve: { alias: { '@': resolve('src'), '@@': resolve('.') } },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{src,scripts,tests}/**/*.test.{ts,tsx}'],
          exclude: ['tests/{browser,ipfs}/**'],
          // They run after the browser tests, which need a core to spare, and can use every core.
          sequence: { groupOrder: 1 },
          maxWorkers: availableParallelism(),
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['tests/browser/**/*.test.ts'],
          testTimeout: 180_000,
          hookTimeout: 180_000,
          expect: { poll: { timeout: 30_000, interval: 100 } },
        },
      },
    ],
  },
});
