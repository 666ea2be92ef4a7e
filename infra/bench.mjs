import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cache, dist, root } from './build/paths.mjs';
import { unpackPackages } from './setup/debian.mjs';
import { locateProgram } from './setup/programs.mjs';
import { run, script } from './setup/run.mjs';
import { setUp } from './setup/set-up.mjs';

/** Outside dist/, which is shipped, and inside the checkout, where its dependencies are. */
const code = join(cache, 'bench-code');

async function bundleBenchmark() {
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: root,
    entryPoints: ['apps/bench/src/main.ts', 'apps/bench/src/probes/*.ts'],
    outdir: code,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    tsconfig: 'tsconfig.base.json',
    // The engine looks for its threads and kernels beside itself, and should find those that users get.
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(join(dist, 'index.js')).href) },
    logLevel: 'warning',
  });
}

/** The benchmark's cache may be on another disk than the checkout, which `mv` can reach and a rename cannot. */
function unpack(packages, folder) {
  const unpacked = join(cache, `unpacked-${process.pid}`);
  mkdirSync(cache, { recursive: true });
  unpackPackages(packages, unpacked);
  run('mv', [unpacked, folder]);
}

await script(async () => {
  await setUp();
  await bundleBenchmark();
  const { main } = await import(pathToFileURL(join(code, 'main.js')).href);
  await main({ root, probes: join(code, 'probes'), redis: locateProgram('redis-server'), unpack });
});
