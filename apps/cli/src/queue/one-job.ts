import { Option } from 'commander';
import type { ServiceFlags } from '../flags/service.ts';
import { type Context, command, run } from '../frame/command.ts';
import { useService, withServiceFlags } from './service.ts';
import { followJob, showAttempts, showJob, underWay } from './show-job.ts';

interface JobFlags extends ServiceFlags {
  wait?: boolean;
  detail?: boolean;
}

const JOB = ['<job>', 'the id that submit printed'] as const;
const WAIT = ['--wait', 'show progress until the job ends, and fail unless it is published'] as const;

export const statusCommand = withServiceFlags(
  command('status', "show a job's state, progress and running steps", 'status 0mjf3k2x1-7f3c9a --wait')
    .argument(...JOB)
    .option(...WAIT)
    .addOption(new Option('--detail', 'add its warnings, and every attempt at every step').conflicts('wait')),
).action(run(status));

export const cancelCommand = withServiceFlags(
  command('cancel', 'stop a job on every worker', 'cancel 0mjf3k2x1-7f3c9a').argument(...JOB),
).action(run(cancel));

export const retryCommand = withServiceFlags(
  command(
    'retry',
    'queue a failed or cancelled job again, with the shards it has built',
    'retry 0mjf3k2x1-7f3c9a',
  )
    .argument(...JOB)
    .option(...WAIT),
).action(run(retry));

function status(context: Context, id: string, flags: JobFlags): Promise<void> {
  return useService(flags, async (service) => {
    if (flags.wait) return followJob(context, service, id);
    const { timeline, warnings, ...job } = await service.detail(id);
    for (const warning of warnings) context.out.warn(warning);
    const attempts = flags.detail ? timeline : job.state === 'running' ? underWay(timeline) : [];
    await context.out.result(flags.detail ? { ...job, warnings, timeline } : job, () => [
      ...showJob(job),
      ...showAttempts(attempts),
    ]);
  });
}

function cancel({ out }: Context, id: string, flags: JobFlags): Promise<void> {
  return useService(flags, async (service) => out.result(await service.cancel(id), showJob));
}

function retry(context: Context, id: string, flags: JobFlags): Promise<void> {
  return useService(flags, async (service) => {
    const job = await service.retry(id);
    await (flags.wait ? followJob(context, service, id) : context.out.result(job, showJob));
  });
}
