import { once } from 'node:events';
import type { WorkerOptions } from '@suffixmill/jobs';
import { Option } from 'commander';
import { withResourceFlags } from '../flags/build.ts';
import { redisFlag, storeFlag } from '../flags/service.ts';
import { parseCount, parseDuration, parsePositive } from '../flags/values.ts';
import { type Context, command, run } from '../frame/command.ts';
import { createLog, type LogLevel, logLevelFlag } from '../service/log.ts';

type WorkerFlags = Omit<WorkerOptions, 'log'> & { logLevel: LogLevel };

const TUNING: [flag: string, meaning: string, parse: (text: string) => number][] = [
  ['--lock-time <time>', 'silence after which its steps go to another worker (default: 15s)', parseDuration],
  ['--backoff <time>', 'the first pause after a passing fault; it doubles (default: 1s)', parseDuration],
  ['--attempts <n>', 'tries at a step before its job fails (default: 10)', parsePositive],
  ['--drain-time <time>', 'how long it goes on after SIGTERM, then hands back (default: 20s)', parseDuration],
  ['--keep-jobs <n>', 'finished jobs that stay in Redis (default: 10000)', parseCount],
  ['--keep-time <time>', 'how long a finished job stays in Redis (default: 7d)', parseDuration],
];

export const workerCommand = withResourceFlags(
  command(
    'worker',
    'read, build and publish queued jobs, beside any number of other workers',
    'worker --redis redis://127.0.0.1:6379 --store s3://indexes/prod --threads 8',
  )
    .addOption(redisFlag().makeOptionMandatory())
    .addOption(storeFlag().makeOptionMandatory()),
)
  .addOption(logLevelFlag('info'))
  .action(run(work));
for (const [flag, meaning, parse] of TUNING) {
  workerCommand.addOption(new Option(flag, meaning).argParser(parse).helpGroup('Faults and retention:'));
}

async function work({ out, signal }: Context, { logLevel, ...options }: WorkerFlags): Promise<void> {
  const [{ startWorker }, log] = await Promise.all([import('@suffixmill/jobs'), createLog(logLevel)]);
  const worker = await startWorker({ ...options, log });
  if (!signal.aborted) await once(signal, 'abort');
  await worker.stop();
  await out.result({ worker: worker.id }, () => []);
}
