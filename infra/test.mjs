import { spawnSync } from 'node:child_process';
import { root } from './build/paths.mjs';
import { provideProgram } from './setup/programs.mjs';
import { script } from './setup/run.mjs';
import { setUp } from './setup/set-up.mjs';

await script(async () => {
  // Without Redis or Chromium the tests still run, and those that need one fail and say so.
  await setUp();
  provideProgram('chromium');
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)];
  process.exitCode = spawnSync(process.execPath, vitest, { cwd: root, stdio: 'inherit' }).status ?? 1;
});
