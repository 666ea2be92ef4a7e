import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { dist, root } from './paths.mjs';

const outdir = join(dist, 'dashboard');

/** Bundles the dashboard into dist/dashboard, with its fonts: the page loads nothing from another host. */
export async function bundleDashboard() {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: {
      index: 'apps/dashboard/src/index.html',
      icon: 'apps/dashboard/src/icon.svg',
      dashboard: 'apps/dashboard/src/main.tsx',
      styles: 'apps/dashboard/src/styles/index.css',
    },
    loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
    outdir,
    bundle: true,
    minify: true,
    format: 'esm',
    target: ['chrome123', 'firefox126', 'safari18'],
    tsconfig: 'apps/dashboard/tsconfig.json',
    metafile: true,
    logLevel: 'warning',
  });
  writeLicenses(Object.keys(metafile.inputs));
}

/** These packages are copied into ours, so their terms go with them. */
function writeLicenses(inputs) {
  const names = inputs.flatMap((file) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []);
  const notices = [...new Set(names)].map(
    (name) => `${name}\n\n${readFileSync(join(root, 'node_modules', name, 'LICENSE'), 'utf8')}`,
  );
  writeFileSync(join(outdir, 'LICENSES.txt'), notices.join('\n\n'));
}
