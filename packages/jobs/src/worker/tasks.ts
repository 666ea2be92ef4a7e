import { setTimeout as sleep } from 'node:timers/promises';
import { shardFileName } from '@suffixmill/format';
import type { Job } from 'bullmq';
import { announce } from '../events/stream.ts';
import type { Flow } from '../flow/flow.ts';
import { labelOf, removedByHand, type StepData, type StepResult, type Task } from '../flow/steps.ts';
import { commitJob, publishJob } from '../ledger/job-scripts.ts';
import { leaseHolders } from '../ledger/leases.ts';
import { flatten } from '../ledger/records.ts';
import { stageShard, takeTurns } from '../ledger/step-scripts.ts';
import type { Connection } from '../redis/connection.ts';
import type { RunningAttempt } from './attempt.ts';
import type { Crew } from './crew.ts';
import type { HelperEvent } from './helper.ts';

export interface Tools {
  connection: Connection;
  flow: Flow;
  crew: Crew;
}

const CLEANER_POLL_MILLISECONDS = 100;

/** What each step does. The work is the crew's, in other threads; what is here passes between it and Redis. */
export async function performTask(
  tools: Tools,
  job: Job<StepData>,
  attempt: RunningAttempt,
): Promise<StepResult> {
  const { data } = job;
  const children = async (): Promise<StepResult[]> => Object.values(await job.getChildrenValues());
  switch (data.task) {
    case 'count':
      return count(tools, data, attempt);
    case 'split':
      return split(tools, data, attempt, await children());
    case 'read':
      return read(tools, data, attempt);
    case 'build':
      return build(tools, data, attempt);
    case 'publish':
      return publish(tools, data, attempt, await children());
    case 'dedup':
      return dedup(tools, data, attempt);
  }
}

async function count(
  { crew }: Tools,
  { id, part }: StepData<'count'>,
  { signal }: RunningAttempt,
): Promise<StepResult> {
  return { task: 'count', part, lines: await crew.help('count', { id, part }, { signal }) };
}

async function split(
  { connection, flow }: Tools,
  { id, run, pieces }: StepData<'split'>,
  attempt: RunningAttempt,
  counts: StepResult[],
): Promise<null> {
  const lines = new Map(
    counts.flatMap((result) => (result?.task === 'count' ? [[result.part, result.lines]] : [])),
  );
  let firstLine = 1;
  const reads = pieces.map((piece): Task => {
    const before = lines.get(piece.part - 1);
    if (before === undefined) throw removedByHand(labelOf({ task: 'count', part: piece.part - 1 }));
    firstLine += before;
    return { task: 'read', firstLine, ...piece };
  });
  const turn = await takeTurns(connection, { id, run, queue: 'read', count: reads.length });
  await flow.add({ id, run }, reads, wanted(turn, attempt));
  return null;
}

async function read(
  { connection, flow, crew }: Tools,
  data: StepData<'read'>,
  attempt: RunningAttempt,
): Promise<StepResult> {
  const { id, run, part, firstLine, bytes } = data;
  async function onEvent(event: HelperEvent): Promise<void> {
    if ('done' in event) return attempt.advance({ phase: 'read', fraction: event.done / Math.max(bytes, 1) });
    const { symbols, id: hash } = event.staged;
    const turn = await stageShard(connection, {
      id,
      run,
      label: labelOf(event),
      symbols,
      file: shardFileName(hash),
    });
    if (turn !== null) await flow.add({ id, run }, [event], turn);
  }
  const result = await crew.help('read', { id, part, firstLine }, { signal: attempt.signal, onEvent });
  const { warnings } = result.report;
  attempt.done = {
    counts: { partsRead: 1 },
    warnings: warnings.length > 0 ? JSON.stringify(warnings) : undefined,
  };
  return result;
}

async function build(
  { connection, crew }: Tools,
  data: StepData<'build'>,
  attempt: RunningAttempt,
): Promise<StepResult> {
  await outwaitCleaners(connection, attempt.signal);
  const { entry, reused } = await crew.build(data, attempt.signal, (progress) => attempt.advance(progress));
  attempt.done = { counts: { built: 1, reused: Number(reused) } };
  return { task: 'build', part: data.part, shard: data.shard, entry };
}

/** Each write is harmless to repeat, so an attempt may die anywhere, or overlap with another. */
async function publish(
  { connection, crew }: Tools,
  { id, run }: StepData<'publish'>,
  attempt: RunningAttempt,
  results: StepResult[],
): Promise<null> {
  const { signal } = attempt;
  const manifest = await crew.help('assemble', { id, results }, { signal });
  const time = wanted(await commitJob(connection, { id, run, index: manifest.id }), attempt);
  await outwaitCleaners(connection, signal);
  // With no signal: a version that reaches the store is announced, whatever becomes of this attempt.
  await announce(connection, await crew.help('publish', { id, manifest, time }));
  await crew.help('unstage', { id });
  return null;
}

async function dedup(
  { connection, crew }: Tools,
  { id, run }: StepData<'dedup'>,
  attempt: RunningAttempt,
): Promise<null> {
  await outwaitCleaners(connection, attempt.signal);
  const { index, result } = await crew.dedup(id, attempt.signal, (fraction) =>
    attempt.advance({ phase: 'dedup', fraction }),
  );
  wanted(await commitJob(connection, { id, run, index }), attempt);
  await publishJob(connection, { id, fields: flatten({ index, result: JSON.stringify(result) }) });
  await crew.help('unstage', { id });
  return null;
}

/** A clean-up that began before this job named its files may be removing them. See `client/clean.ts`. */
async function outwaitCleaners(connection: Connection, signal: AbortSignal): Promise<void> {
  while ((await leaseHolders(connection, { kind: 'cleaners' })).length > 0) {
    await sleep(CLEANER_POLL_MILLISECONDS, null, { signal });
  }
}

/** The ledger answers nil to a step whose job has ended. */
function wanted(answer: number | null, attempt: RunningAttempt): number {
  if (answer !== null) return answer;
  attempt.stop('unwanted');
  throw attempt.signal.reason;
}
