import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import type { MachineLimits } from '@suffixmill/engine';
import { showWorker } from '../ledger/leases.ts';
import type { Connection } from '../redis/connection.ts';
import { keys } from '../redis/keys.ts';
import type { WorkerStatus } from '../types.ts';
import type { RunningAttempt } from './attempt.ts';

const HISTORY_SECONDS = 120;
const THROUGHPUT_SECONDS = 5;
/** A worker shows itself every second. One that has died leaves the list after this long. */
const SHOWN_MILLISECONDS = 5000;

/** What the other processes see of a worker: its status, and its share of the totals. */
export class Presence {
  readonly id = `${hostname()}-${process.pid}-${randomBytes(2).toString('hex')}`;
  readonly attempts = new Set<RunningAttempt>();
  stopping = false;
  readonly #connection: Connection;
  readonly #limits: MachineLimits;
  readonly #startedAt = new Date().toISOString();
  readonly #history: number[] = [];
  #shardsBuilt = 0;
  /** Symbols of the shards that are done, and how many the history has had, of those and the one in hand. */
  #symbols = { done: 0, recorded: 0 };

  constructor(connection: Connection, limits: MachineLimits) {
    this.#connection = connection;
    this.#limits = limits;
  }

  /** Adds a second to the history. */
  tick(): void {
    const inHand = [...this.attempts].reduce((sum, { symbols, work }) => sum + symbols * work.progress, 0);
    const symbols = Math.round(this.#symbols.done + inHand);
    this.#history.push(Math.max(0, symbols - this.#symbols.recorded));
    this.#history.splice(0, this.#history.length - HISTORY_SECONDS);
    this.#symbols.recorded = symbols;
  }

  /** Counts an attempt that is over. `isBuilt` says that it made a shard, and did not merely find one. */
  async retire(attempt: RunningAttempt, isBuilt: boolean): Promise<void> {
    this.attempts.delete(attempt);
    const totals = this.#connection.redis.pipeline();
    for (const { phase, start, end } of attempt.phases)
      totals.hincrbyfloat(keys.totals, phase, (end - start).toFixed(3));
    if (isBuilt) {
      this.#shardsBuilt++;
      this.#symbols.done += attempt.symbols;
      totals.hincrby(keys.totals, 'shardsBuilt', 1).hincrby(keys.totals, 'symbolsBuilt', attempt.symbols);
    }
    await Promise.all([totals.exec(), this.show()]);
  }

  async show(milliseconds = SHOWN_MILLISECONDS): Promise<void> {
    await showWorker(this.#connection, { id: this.id, status: JSON.stringify(this.#status()), milliseconds });
  }

  leave(): Promise<void> {
    return this.show(0);
  }

  #status(): WorkerStatus {
    const recent = this.#history.slice(-THROUGHPUT_SECONDS);
    return {
      id: this.id,
      host: hostname(),
      pid: process.pid,
      threads: this.#limits.threads,
      memory: { used: process.memoryUsage.rss(), budget: this.#limits.memory },
      startedAt: this.#startedAt,
      stopping: this.stopping,
      work: Array.from(this.attempts, ({ work }) => work),
      shardsBuilt: this.#shardsBuilt,
      throughput: Math.round(recent.reduce((sum, symbols) => sum + symbols, 0) / Math.max(recent.length, 1)),
      history: this.#history,
    };
  }
}
