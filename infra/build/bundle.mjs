import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { dist, root } from './paths.mjs';

const ENTRIES = {
  cli: 'apps/cli/src/main.ts',
  index: 'apps/library/src/index.ts',
  core: 'apps/library/src/core.ts',
  client: 'apps/library/src/client.ts',
};

/** Each `NAME.thread.ts` becomes `dist/NAME.thread.js`, where `new URL(..., import.meta.url)` finds it. */
function threadEntries() {
  const sources = ['packages', 'apps']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name, 'src')))
    .filter((folder) => existsSync(folder) && !folder.includes(join('apps', 'bench')))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)));
  return sources.filter((file) => file.endsWith('.thread.ts')).map((file) => [basename(file, '.ts'), file]);
}

/** Bundles our own packages into a flat dist/. Dependencies stay outside, and load only when a command needs them. */
export async function bundleForNode() {
  const entries = Object.entries(ENTRIES).filter(([, file]) => existsSync(join(root, file)));
  await build({
    absWorkingDir: root,
    entryPoints: Object.fromEntries([...entries, ...threadEntries()]),
    outdir: dist,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    packages: 'external',
    tsconfig: 'tsconfig.base.json',
    logLevel: 'warning',
  });
}
