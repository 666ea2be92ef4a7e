import { SuffixmillError } from '@suffixmill/core';
import type { MachineLimits } from '@suffixmill/engine';

/** Structured logging. A pino logger fits. */
export type Log = Record<'debug' | 'info' | 'warn' | 'error', (fields: object, message: string) => void>;

/** How patient a worker is. Times are in seconds. */
export interface Patience {
  /** How long a worker may be silent before its steps go to another. */
  lockTime: number;
  /** The pause after a step's first passing fault. It doubles with each further one. */
  backoff: number;
  /** How often a step may fail, or lose its worker, before its job fails. */
  attempts: number;
  /** How long a worker that is told to stop goes on with its steps, before it hands them back. */
  drainTime: number;
}

/** Which finished jobs stay in Redis. Published versions stay in the store regardless. */
export interface Retention {
  /** How many, at most. */
  keepJobs: number;
  /** For how many seconds, at most. */
  keepTime: number;
}

export interface WorkerOptions extends Partial<Patience>, Partial<Retention> {
  /** Such as `redis://127.0.0.1:6379`. */
  redis: string;
  /** A folder or `s3://BUCKET/PREFIX`. */
  store: string;
  /** Threads that sort. Default: one a core. */
  threads?: number;
  /** Bytes that a build may use. Default: what the machine has. */
  memory?: number;
  /** Default: nothing is logged. */
  log?: Log;
}

export interface RunningWorker {
  readonly id: string;
  /** Takes no more work, finishes what it can within `drainTime`, and hands the rest back. Never rejects. */
  stop(): Promise<void>;
}

export type Settings = Required<WorkerOptions>;

const DEFAULTS: Patience & Retention = {
  lockTime: 15,
  backoff: 1,
  attempts: 10,
  drainTime: 20,
  keepJobs: 10_000,
  keepTime: 7 * 24 * 3600,
};

const DAY = 24 * 3600;

/** Timers cannot wait for more than 24 days. */
const RANGES: Partial<Record<keyof Settings, [least: number, most: number]>> = {
  lockTime: [0.1, DAY],
  backoff: [0, DAY],
  attempts: [1, 1000],
  drainTime: [0, DAY],
  keepJobs: [0, 1e9],
  keepTime: [0, 10_000 * DAY],
  threads: [1, 1024],
};

const SILENCE: Log = { debug() {}, info() {}, warn() {}, error() {} };

export function settingsOf(options: WorkerOptions, limits: MachineLimits): Settings {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const settings = {
    ...DEFAULTS,
    ...limits,
    log: SILENCE,
    ...given,
    redis: options.redis,
    store: options.store,
  };
  for (const [name, [least, most]] of Object.entries(RANGES)) {
    const value = Number(settings[name as keyof Settings]);
    if (value >= least && value <= most) continue;
    throw new SuffixmillError('invalid_argument', `${name} must be from ${least} to ${most}, not ${value}.`);
  }
  return settings;
}
