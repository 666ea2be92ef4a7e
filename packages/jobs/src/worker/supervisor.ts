import { type ErrorRecord, SuffixmillError, toErrorRecord } from '@suffixmill/core';
import { type Job, UnrecoverableError, WaitingError } from 'bullmq';
import { type StepData, type StepResult, TASKS } from '../flow/steps.ts';
import { checkFormat } from '../ledger/format.ts';
import { failJob } from '../ledger/job-scripts.ts';
import { beginAttempt, type Run } from '../ledger/step-scripts.ts';
import { RunningAttempt, type StopReason } from './attempt.ts';
import { triesAllowed } from './faults.ts';
import type { Log, Patience } from './options.ts';
import type { Presence } from './presence.ts';
import { repeat } from './repeat.ts';
import { performTask, type Tools } from './tasks.ts';

export type StepJob = Job<StepData, StepResult>;

/** How often a running step reports, which is also how soon it learns that its job was cancelled. */
const REPORT_SECONDS = 0.25;

/** Takes each step from its start to one of its ends: done, tried again, handed back, dropped or failed. */
export class Supervisor {
  readonly #tools: Tools;
  readonly #presence: Presence;
  readonly #patience: Patience;
  readonly #log: Log;
  #isLeaving = false;

  constructor(tools: Tools, presence: Presence, patience: Patience, log: Log) {
    this.#tools = tools;
    this.#presence = presence;
    this.#patience = patience;
    this.#log = log;
  }

  /** BullMQ's processor. */
  async process(job: StepJob, token: string): Promise<StepResult> {
    const attempt = await this.#begin(job);
    if (!attempt) return null;
    const stopReporting = repeat(
      Math.min(REPORT_SECONDS, this.#patience.lockTime / 4),
      () => Promise.all([attempt.report(), this.#renewLock(job, token, attempt)]),
      (error) => this.#log.warn({ ...describe(job), error: toErrorRecord(error) }, 'report failed'),
    );
    try {
      const result = await this.#perform(job, attempt).finally(stopReporting);
      await this.#finish(job, attempt);
      return result;
    } catch (error) {
      if (attempt.stopReason) return await this.#giveUp(job, token, attempt, attempt.stopReason);
      throw await this.#fault(job, attempt, toErrorRecord(error));
    }
  }

  /** Stops every step that runs now or starts later, for another worker to take. */
  handBackAll(): void {
    this.#isLeaving = true;
    for (const attempt of this.#presence.attempts) attempt.stop('shutdown');
  }

  /** Ends a job as failed, unless it has ended already. */
  async fail({ id, run }: Run, error: ErrorRecord): Promise<void> {
    if (!(await failJob(this.#tools.connection, { id, run, error: JSON.stringify(error) }))) return;
    this.#log.error({ job: id, error }, 'job failed');
    await this.#tools.flow.discard({ id, run });
  }

  async #begin(job: StepJob): Promise<RunningAttempt | undefined> {
    const { data } = job;
    const { connection } = this.#tools;
    const { id, run, label } = data;
    try {
      checkFormat(data.format, id);
    } catch (error) {
      await this.fail(data, toErrorRecord(error));
      return undefined;
    }
    const turn = job.opts.priority ?? 0;
    const begun = await beginAttempt(connection, { id, run, label, queue: TASKS[data.task].queue, turn });
    if (!begun) return undefined;
    const [number, age, name] = begun;
    const { lockTime } = this.#patience;
    const worker = this.#presence.id;
    const attempt = new RunningAttempt(connection, { data, name, number, age: age / 1000, worker, lockTime });
    this.#presence.attempts.add(attempt);
    if (this.#isLeaving) attempt.stop('shutdown');
    return attempt;
  }

  async #perform(job: StepJob, attempt: RunningAttempt): Promise<StepResult> {
    await Promise.all([attempt.report(), this.#presence.show()]);
    this.#log.info({ ...describe(job), attempt: attempt.number }, 'step started');
    if (job.stalledCounter >= this.#patience.attempts) {
      throw new SuffixmillError(
        'limit_exceeded',
        `${job.data.label} has lost its worker ${job.stalledCounter} times.\n` +
          'If workers run out of memory, give them a true --memory, or submit with a smaller --shard-size.',
      );
    }
    attempt.signal.throwIfAborted();
    return performTask(this.#tools, job, attempt);
  }

  /**
   * BullMQ's own renewal keeps one token for each job. When a worker takes a step again whose lock it has lost,
   * the end of the first attempt stops the renewals of the second.
   */
  async #renewLock(job: StepJob, token: string, attempt: RunningAttempt): Promise<void> {
    const isHeld = await job.extendLock(token, Math.ceil(this.#patience.lockTime * 1000));
    if (!isHeld) attempt.stop('lost');
  }

  async #finish(job: StepJob, attempt: RunningAttempt): Promise<void> {
    const reused = Boolean(attempt.done.counts.reused);
    await Promise.all([
      attempt.report(reused ? 'reused' : 'done'),
      this.#presence.retire(attempt, job.data.task === 'build' && !reused),
    ]);
    this.#log.info({ ...describe(job), seconds: attempt.seconds, ...(reused && { reused }) }, 'step done');
  }

  /** None of these counts as a failure of the step. `WaitingError` tells BullMQ to leave the job as it is. */
  async #giveUp(job: StepJob, token: string, attempt: RunningAttempt, reason: StopReason): Promise<null> {
    await Promise.all([
      attempt.report(reason === 'lost' ? 'lost' : 'stopped'),
      this.#presence.retire(attempt, false),
    ]);
    this.#log[reason === 'lost' ? 'warn' : 'info']({ ...describe(job), reason }, 'step stopped');
    if (reason === 'unwanted') return null;
    if (reason === 'shutdown') await job.moveToWait(token);
    throw new WaitingError();
  }

  /** Returns what BullMQ is to see: an `UnrecoverableError` if the step is not to be tried again. */
  async #fault(job: StepJob, attempt: RunningAttempt, error: ErrorRecord): Promise<Error> {
    const isFinal = job.attemptsMade + 1 >= triesAllowed(error.code, this.#patience);
    await Promise.all([attempt.report('failed', error), this.#presence.retire(attempt, false)]);
    this.#log.warn({ ...describe(job), error, willRetry: !isFinal }, 'step failed');
    if (!isFinal) return new Error(error.message);
    await this.fail(job.data, error);
    return new UnrecoverableError(error.message);
  }
}

function describe({ data }: StepJob): object {
  return { job: data.id, step: TASKS[data.task].step, label: data.label };
}
