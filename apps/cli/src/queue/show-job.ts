import type { ErrorRecord } from '@suffixmill/core';
import type { Attempt, Job, JobState } from '@suffixmill/jobs';
import type { Context } from '../frame/command.ts';
import { colour, type Style } from '../terminal/colour.ts';
import { harmless } from '../terminal/harmless.ts';
import { formatBytes, formatCount, formatSeconds } from '../terminal/quantities.ts';
import { type Cell, fields, table } from '../terminal/table.ts';
import type { Service } from './service.ts';

const STATE_STYLES: Record<JobState, Style> = {
  queued: 'dim',
  running: 'cyan',
  published: 'green',
  failed: 'red',
  cancelled: 'yellow',
};

/** A job that nobody has taken by now may have nobody to take it. */
const LONELY_MILLISECONDS = 2000;

export const showState = (state: JobState): string => colour(STATE_STYLES[state], state);
export const showPercent = (fraction: number): string => `${Math.floor(fraction * 100)}%`;
export const showRate = (symbols: number): string =>
  `${symbols < 1e5 ? formatCount(Math.round(symbols)) : `${(symbols / 1e6).toFixed(1)} M`} symbols/s`;
export const showTime = (iso: string): string => `${iso.slice(0, 10)} ${iso.slice(11, 19)} UTC`;

export function showPhase({ phase, level }: { phase: string; level?: number }): string {
  return level === undefined ? phase : `${phase}, level ${level}`;
}

export function showJob(job: Job): string[] {
  const { shards, result, startedAt, finishedAt, secondsLeft } = job;
  const reused = shards.reused > 0 ? `, ${formatCount(shards.reused)} of them reused` : '';
  const left = secondsLeft === null ? '' : `, ${formatSeconds(secondsLeft)} left`;
  const took = startedAt && finishedAt ? (Date.parse(finishedAt) - Date.parse(startedAt)) / 1000 : undefined;
  return fields({
    job: job.id,
    name: job.kind === 'index' ? job.name : `${job.name} (${job.kind})`,
    state: showState(job.state) + (job.state === 'running' ? `, ${showPercent(job.progress)}${left}` : ''),
    submitted: showTime(job.submittedAt),
    input: job.kind === 'index' ? formatBytes(job.inputBytes) : undefined,
    shards: shards.staged
      ? `${formatCount(shards.built)} of ${formatCount(shards.staged)} built${reused}`
      : undefined,
    speed: job.throughput >= 1e5 ? showRate(job.throughput) : undefined,
    took: took === undefined ? undefined : formatSeconds(took),
    removed: result ? `${formatCount(result.removedSymbols)} symbols` : undefined,
    index: job.index ?? undefined,
    error: job.error ? harmless(job.error.message.replaceAll('\n', ' ')) : undefined,
  });
}

export function showAttempts(attempts: Attempt[]): string[] {
  if (attempts.length === 0) return [];
  return ['', ...table(attempts.map(attemptRow), ['step', 'attempt', 'worker', 'time', 'state'])];
}

/** The steps that are at work, or waiting for another try. */
export function underWay(timeline: Attempt[]): Attempt[] {
  const latest = new Map(timeline.map((attempt) => [attempt.label, attempt]));
  return [...latest.values()].filter(({ state }) => state !== 'done' && state !== 'reused');
}

function attemptRow({ label, attempt, worker, state, start, end, phases, progress, error }: Attempt): Cell[] {
  const phase = phases.at(-1);
  const doing = state === 'running' && phase ? `${showPhase(phase)}, ${showPercent(progress)}` : state;
  return [
    label,
    attempt,
    harmless(worker),
    formatSeconds(end - start),
    error ? `${doing}: ${harmless(error.message.split('\n')[0])}` : doing,
  ];
}

/** Shows a job's progress until it ends, and then the job. The command fails unless it was published. */
export async function followJob(context: Context, service: Service, id: string): Promise<void> {
  const { out } = context;
  await endOf(context, service, id);
  const { timeline, ...job } = await service.detail(id);
  for (const warning of job.warnings) out.warn(warning);
  if (job.state === 'published') return out.result(job, showJob);
  // The one JSON object is the job, which holds the error; people get the error as from any command.
  if (out.json) await out.result(job, showJob);
  process.exitCode = 1;
  await out.fail(failureOf(job));
}

/** Why a job that has ended was not published. */
export function failureOf({ id, error }: Job): ErrorRecord {
  return error ?? { code: 'cancelled', message: `job ${id} was cancelled.` };
}

/** The job once it has ended. Meanwhile its progress is shown. */
export async function endOf({ out, progress, signal }: Context, service: Service, id: string): Promise<Job> {
  const lonely = setTimeout(async () => {
    const workers = await service.workers().catch(() => undefined);
    if (workers?.length === 0) out.warn('no worker is running. Start one with "suffixmill worker".');
  }, LONELY_MILLISECONDS);
  const onProgress = ({ state, shards, progress: fraction }: Job): void => {
    const detail = shards.staged > 1 ? `${shards.built} of ${shards.staged} shards built` : undefined;
    progress.update({ phase: state, fraction: state === 'queued' ? undefined : fraction, detail });
  };
  try {
    return await service.wait(id, { signal, onProgress });
  } catch (error) {
    if (signal.aborted) out.note(`The job goes on. To stop it: suffixmill cancel ${id}`);
    throw error;
  } finally {
    clearTimeout(lonely);
  }
}
