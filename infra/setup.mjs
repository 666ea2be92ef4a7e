import { announce, script } from './setup/run.mjs';
import { setUp } from './setup/set-up.mjs';

await script(async () => {
  await setUp();
  announce('ready. The command is "node dist/cli.js".');
});
