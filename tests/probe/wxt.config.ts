import { resolve } from 'node:path';
import { mergeConfig } from 'vite';
import { defineConfig } from 'wxt';
import shipped from '../../wxt.config';

const addProbe = {
  name: 'akin:probe',
  apply: 'build',
  transform: (source, id) =>
    id.endsWith('/entrypoints/background.ts')
      ? `import ${JSON.stringify(resolve('tests/probe/probe.ts'))};\n${source}`
      : undefined,
};

export default defineConfig({
  ...shipped,
  root: resolve('.'),
  outDir: '.cache/probe',
  vite: async (env) => mergeConfig(await shipped.vite(env), { plugins: [addProbe] }),
});
