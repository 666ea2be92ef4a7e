import { JOB_STATES, type Job, type JobFilter, type JobPage, type WorkerStatus } from '@suffixmill/jobs';
import { Option } from 'commander';
import type { ServiceFlags } from '../flags/service.ts';
import { parseCount } from '../flags/values.ts';
import { type Context, command, run } from '../frame/command.ts';
import { harmless } from '../terminal/harmless.ts';
import { formatBytes, formatCount, formatSeconds, plural } from '../terminal/quantities.ts';
import { type Cell, table } from '../terminal/table.ts';
import { useService, withServiceFlags } from './service.ts';
import { showPercent, showPhase, showRate, showState, showTime } from './show-job.ts';

export const jobsCommand = withServiceFlags(
  command('jobs', 'list jobs, newest first', 'jobs --state failed')
    .addOption(new Option('--state <state>', 'only jobs in this state').choices(JOB_STATES))
    .option('--search <text>', 'only jobs whose name or id contains this')
    .option('--limit <n>', 'how many to show; 0 for all (default: 50)', parseCount)
    .option('--skip <n>', 'how many to pass over first', parseCount),
).action(run(listJobs));

export const workersCommand = withServiceFlags(
  command('workers', 'list the live workers, with their threads, memory and work', 'workers'),
).action(run(listWorkers));

function listJobs({ out }: Context, flags: ServiceFlags & JobFilter): Promise<void> {
  const { state, search, skip, limit } = flags;
  return useService(flags, async (service) =>
    out.result(await service.jobs({ state, search, skip, limit }), showJobs),
  );
}

function showJobs({ jobs, total }: JobPage): string[] {
  const more = jobs.length < total ? [`${formatCount(jobs.length)} of ${plural(total, 'job')}.`] : [];
  if (jobs.length === 0) return total === 0 ? ['No jobs.'] : more;
  return [...table(jobs.map(jobRow), ['job', 'name', 'state', 'progress', 'submitted']), ...more];
}

function jobRow({ id, name, state, progress, secondsLeft, submittedAt }: Job): Cell[] {
  const left = secondsLeft === null ? '' : `, ${formatSeconds(secondsLeft)} left`;
  return [id, name, showState(state), showPercent(progress) + left, showTime(submittedAt)];
}

function listWorkers({ out }: Context, flags: ServiceFlags): Promise<void> {
  return useService(flags, async (service) =>
    out.result({ workers: await service.workers() }, ({ workers }) =>
      workers.length === 0
        ? 'No worker is running. Start one with "suffixmill worker".'
        : table(workers.map(workerRow), ['worker', 'threads', 'memory', 'shards', 'speed', 'work']),
    ),
  );
}

function workerRow({ id, threads, memory, shardsBuilt, throughput, work, stopping }: WorkerStatus): Cell[] {
  const steps = work.map(
    (step) => `${step.name} ${step.label}: ${showPhase(step)}, ${showPercent(step.progress)}`,
  );
  return [
    harmless(id),
    threads,
    `${formatBytes(memory.used)} of ${formatBytes(memory.budget)}`,
    shardsBuilt,
    showRate(throughput),
    (steps.join('; ') || 'idle') + (stopping ? ' (stopping)' : ''),
  ];
}
