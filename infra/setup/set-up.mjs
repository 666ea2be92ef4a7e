import { installDependencies } from './dependencies.mjs';
import { provideProgram } from './programs.mjs';

/** Takes a fresh clone to a working dist/. Each step is skipped when there is nothing for it to do. */
export async function setUp() {
  installDependencies();
  // The build's own imports exist only now.
  const { build } = await import('../build/all.mjs');
  await build({ types: true });
  return { hasRedis: provideProgram('redis-server') };
}
