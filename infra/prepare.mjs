import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './build/paths.mjs';
import { installDependencies } from './setup/dependencies.mjs';
import { script } from './setup/run.mjs';

// npm runs this to pack a checkout, and to install from a git URL. The build's tools may not be there yet.
await script(async () => {
  if (!existsSync(join(root, 'node_modules/esbuild'))) installDependencies();
  const { build } = await import('./build/all.mjs');
  await build({ types: true });
});
