import { type ErrorRecord, SuffixmillError } from '@suffixmill/core';
import { type StepData, TASKS } from '../flow/steps.ts';
import type { StoredAttempt } from '../ledger/detail.ts';
import { type AttemptReport, type Credit, reportAttempt } from '../ledger/step-scripts.ts';
import type { Connection } from '../redis/connection.ts';
import type { AttemptState, Phase, PhaseSpan, Work } from '../types.ts';

/**
 * Why an attempt is told to stop. `unwanted`: its job has ended. `lost`: the step is no longer this worker's.
 * `shutdown`: the worker is leaving, and hands the step back.
 */
export type StopReason = 'unwanted' | 'lost' | 'shutdown';

export interface AttemptStart {
  data: StepData;
  name: string;
  number: number;
  /** The job's age in seconds, by Redis's clock. */
  age: number;
  worker: string;
  lockTime: number;
}

export interface StepProgress {
  phase: Phase;
  level?: number;
  /** Of the whole step. */
  fraction: number;
}

/** One try at a step, as it goes. It keeps the timeline, and tells the ledger. */
export class RunningAttempt {
  readonly phases: PhaseSpan[] = [];
  stopReason: StopReason | undefined;
  /** What the step adds to its job once it is done. */
  done: NonNullable<AttemptReport['done']> = { counts: {} };
  readonly #connection: Connection;
  readonly #start: AttemptStart;
  readonly #startedAt = performance.now();
  readonly #controller = new AbortController();
  #progress = 0;

  constructor(connection: Connection, start: AttemptStart) {
    this.#connection = connection;
    this.#start = start;
    const { step } = TASKS[start.data.task];
    this.advance({ phase: step === 'build' ? 'load' : step, fraction: 0 });
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** From 1, over all runs of the job. */
  get number(): number {
    return this.#start.number;
  }

  get seconds(): number {
    return Math.round(performance.now() - this.#startedAt) / 1000;
  }

  get symbols(): number {
    const { data } = this.#start;
    return data.task === 'build' ? data.staged.symbols : 0;
  }

  get work(): Work {
    const { data, name } = this.#start;
    const { phase, level } = this.phases[this.phases.length - 1];
    const { step } = TASKS[data.task];
    return { job: data.id, name, step, label: data.label, phase, level, progress: this.#progress };
  }

  stop(reason: StopReason): void {
    this.stopReason ??= reason;
    this.#controller.abort(new SuffixmillError('cancelled', `${this.#start.data.label} was stopped.`));
  }

  advance({ phase, level, fraction }: StepProgress): void {
    const now = this.#extendPhase();
    const last = this.phases.at(-1);
    if (last?.phase !== phase || last.level !== level)
      this.phases.push({ phase, level, start: now, end: now });
    this.#progress = Math.min(Math.max(this.#progress, fraction), 1);
  }

  /** Stops the attempt if the ledger answers that nobody wants it any more. */
  async report(state: AttemptState = 'running', error: ErrorRecord | null = null): Promise<void> {
    const { data, number, worker, age, lockTime } = this.#start;
    const isDone = state === 'done' || state === 'reused';
    if (isDone) this.#progress = 1;
    const record: StoredAttempt = {
      ...{ step: TASKS[data.task].step, label: data.label, attempt: number, worker, state, error },
      ...{ progress: this.#progress, symbols: this.symbols, start: age, end: this.#extendPhase() },
      phases: this.phases,
      silence: lockTime,
    };
    const answer = await reportAttempt(this.#connection, {
      ...{ id: data.id, run: data.run, label: data.label, attempt: number },
      record: JSON.stringify(record),
      credit: this.#credit(),
      done: isDone ? this.done : undefined,
    });
    if (state === 'running' && answer !== 'wanted') this.stop(answer === 'replaced' ? 'lost' : answer);
  }

  #credit(): Credit | undefined {
    const { data } = this.#start;
    if (data.task === 'read') return { field: 'readBytes', amount: Math.round(this.#progress * data.bytes) };
    if (data.task === 'build')
      return { field: 'builtSymbols', amount: Math.round(this.#progress * this.symbols) };
    return data.task === 'dedup' ? { field: 'dedupShare', amount: this.#progress } : undefined;
  }

  /** Returns the job's age, to the millisecond. Only this machine's stopwatch is read, never its clock. */
  #extendPhase(): number {
    const now = Math.round(this.#start.age * 1000 + performance.now() - this.#startedAt) / 1000;
    const last = this.phases.at(-1);
    if (last) last.end = now;
    return now;
  }
}
