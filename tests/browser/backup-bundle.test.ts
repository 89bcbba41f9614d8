import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILD_FOLDER } from '../../scripts/browser/chromium';

const IN_WEB3 = 'ComputeBudget111111111111111111111111111111';
const STATIC = /(?:src=|href=|from|import)\s*["']([^"']+\.js)["']/g;
const LAZY = /import\(["'`]([^"'`]+\.js)["'`]\)/g;

/** All the code that a file of the build reaches through imports of the given kinds. */
function codeOf(entry: string, ...kinds: RegExp[]): string {
  const files = new Set([entry]);
  let code = '';
  for (const file of files) {
    const text = readFileSync(join(BUILD_FOLDER, file), 'utf8');
    code += text;
    for (const [, path] of kinds.flatMap((kind) => [...text.matchAll(kind)])) {
      files.add(path.startsWith('/') ? path : join(dirname(file), path));
    }
  }
  return code;
}

test('Solana’s code is in the library page alone, and loads there on demand', () => {
  const hasSolana = (...reach: Parameters<typeof codeOf>) => codeOf(...reach).includes(IN_WEB3);
  expect(hasSolana('library.html', STATIC, LAZY)).toBe(true);
  expect(hasSolana('library.html', STATIC)).toBe(false);
  expect(hasSolana('popup.html', STATIC, LAZY)).toBe(false);
  expect(hasSolana('sidebar.html', STATIC, LAZY)).toBe(false);
  expect(hasSolana('background.js')).toBe(false);
});
