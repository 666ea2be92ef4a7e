import { announce, script } from './setup/run.mjs';
import { setUp } from './setup/set-up.mjs';
import { stopWithLauncher } from './start/commands.mjs';
import { readRequest } from './start/request.mjs';
import { runInProcess, runService } from './start/tour.mjs';

await script(async () => {
  const request = readRequest(process.argv.slice(2));
  const { hasRedis } = await setUp();
  stopWithLauncher();
  if (hasRedis || request.namesRedis) return runService(request);
  announce('without Redis there is no queue or dashboard, so the same job runs in this process.');
  await runInProcess(request);
});
