import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const inRepository = (path) => new URL(path, import.meta.url);

/**
 * Source finds its thread files and kernels beside itself, which holds only once it is bundled into dist/.
 * Under test, source therefore believes that it lives there.
 */
const sourceLivesInDist = {
  name: 'source-lives-in-dist',
  enforce: 'pre',
  transform(code, id) {
    const isSource = /\/(packages|apps)\/[^/]+\/src\//.test(id) && !/\.test\.ts$|\/testing\//.test(id);
    if (!isSource || !code.includes('import.meta.url')) return null;
    return code.replaceAll('import.meta.url', JSON.stringify(inRepository('dist/index.js').href));
  },
};

// No test speaks TLS, and loading a bundle of certificates would cost each of their many processes a tenth of a second.
delete process.env.NODE_EXTRA_CA_CERTS;

export default defineConfig({
  plugins: [sourceLivesInDist],
  resolve: {
    alias: [
      {
        find: '@suffixmill/client/schemas',
        replacement: fileURLToPath(inRepository('packages/client/src/schemas/index.ts')),
      },
      { find: '@suffixmill/server', replacement: fileURLToPath(inRepository('apps/server/src/index.ts')) },
      { find: '@suffixmill/testing', replacement: fileURLToPath(inRepository('test/support/index.ts')) },
      { find: /^@suffixmill\/(\w+)$/, replacement: fileURLToPath(inRepository('packages/$1/src/index.ts')) },
    ],
  },
  test: {
    include: ['{packages,apps,test}/**/*.test.ts'],
    globalSetup: ['test/support/build-first.ts'],
    setupFiles: ['test/support/clean-up.ts'],
    env: { AWS_EC2_METADATA_DISABLED: 'true' },
    // Many tests wait on other processes, so even two cores keep up with three files at once.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
