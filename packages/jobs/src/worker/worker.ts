import { setTimeout as sleep } from 'node:timers/promises';
import { toErrorRecord } from '@suffixmill/core';
import { machineLimits } from '@suffixmill/engine';
import { openStore } from '@suffixmill/store';
import { Worker as Consumer } from 'bullmq';
import { Flow } from '../flow/flow.ts';
import { QUEUE_NAMES, type QueueName, type StepData, type StepResult } from '../flow/steps.ts';
import { strandedJobs, trimJobs } from '../ledger/job-scripts.ts';
import { readRecords } from '../ledger/records.ts';
import { Connection } from '../redis/connection.ts';
import { checkHealth } from '../redis/health.ts';
import { PREFIX } from '../redis/keys.ts';
import { Crew } from './crew.ts';
import { backoffAfter } from './faults.ts';
import { type RunningWorker, type Settings, settingsOf, type WorkerOptions } from './options.ts';
import { Presence } from './presence.ts';
import { repeat } from './repeat.ts';
import { Supervisor } from './supervisor.ts';
import type { Tools } from './tasks.ts';

/** A build takes every thread. There are two reads so that one huge archive does not hold up every other job. */
const STEPS_AT_ONCE: Record<QueueName, number> = { read: 2, build: 1, publish: 2 };

/** How long each stage of leaving may take once the steps have been stopped. BullMQ waits for Redis for ever. */
const LEAVE_SECONDS = 2;

export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  const settings = settingsOf(options, machineLimits());
  const store = openStore(settings.store);
  const connection = new Connection(settings.redis, 'worker');
  try {
    const [fault] = await Promise.all([connection.firstFault(), store.check()]);
    if (fault) throw fault;
  } catch (error) {
    connection.close();
    throw error;
  }
  const worker = new Worker(settings, {
    connection,
    flow: new Flow(connection),
    crew: new Crew(store.location, settings),
  });
  await worker.introduce();
  return worker;
}

/** Its main thread only talks to Redis, so its locks are renewed however hard its other threads work. */
class Worker implements RunningWorker {
  readonly id: string;
  readonly #settings: Settings;
  readonly #tools: Tools;
  readonly #presence: Presence;
  readonly #supervisor: Supervisor;
  readonly #consumers: Consumer<StepData, StepResult>[];
  readonly #chores: (() => void)[];
  #stopped: Promise<void> | undefined;

  constructor(settings: Settings, tools: Tools) {
    this.#settings = settings;
    this.#tools = tools;
    this.#presence = new Presence(tools.connection, settings);
    this.id = this.#presence.id;
    this.#supervisor = new Supervisor(tools, this.#presence, settings, settings.log);
    this.#consumers = QUEUE_NAMES.map((name) => this.#consume(name));
    this.#chores = [() => this.#beat(), () => this.#tidy()].map((chore) =>
      repeat(1, chore, (error) => this.#complain(error)),
    );
    this.#logOutages();
  }

  async introduce(): Promise<void> {
    const { log, threads, memory, store } = this.#settings;
    const { connection } = this.#tools;
    const [health] = await Promise.all([checkHealth(connection), this.#presence.show()]);
    for (const warning of health.warnings) log.warn({}, warning);
    log.info({ worker: this.id, redis: connection.address, store, threads, memory }, 'worker ready');
  }

  stop(): Promise<void> {
    this.#stopped ??= this.#drainAndLeave();
    return this.#stopped;
  }

  #consume(name: QueueName): Consumer<StepData, StepResult> {
    const lockDuration = Math.ceil(this.#settings.lockTime * 1000);
    const consumer = new Consumer<StepData, StepResult>(
      name,
      (job, token = '') => this.#supervisor.process(job, token),
      {
        connection: this.#tools.connection.redis,
        prefix: PREFIX,
        concurrency: STEPS_AT_ONCE[name],
        lockDuration,
        stalledInterval: Math.min(Math.ceil(lockDuration / 4), 1000),
        settings: { backoffStrategy: (failures) => backoffAfter(failures, this.#settings) },
        // The supervisor renews locks and counts lost workers.
        skipLockRenewal: true,
        maxStalledCount: Number.MAX_SAFE_INTEGER,
        // A step that is handed back wakes nobody, so an idle worker looks every second.
        drainDelay: 1,
        runRetryDelay: 250,
        // The check would print its warnings as plain text among the logs.
        skipVersionCheck: true,
      },
    );
    consumer.on('error', (error) => this.#complain(error));
    // A step that fails without reaching the supervisor has a child that someone failed by hand.
    consumer.on('failed', (job, { message }) => {
      if (!job?.deferredFailure) return;
      this.#supervisor.fail(job.data, { code: 'internal', message }).catch((error) => this.#complain(error));
    });
    return consumer;
  }

  async #beat(): Promise<void> {
    this.#presence.tick();
    await this.#presence.show();
  }

  /** Trims finished jobs, and queues those whose submitter died at the wrong moment. */
  async #tidy(): Promise<void> {
    const { connection, flow, crew } = this.#tools;
    const { keepJobs, keepTime, lockTime, log } = this.#settings;
    await trimJobs(connection, { keepJobs, keepMilliseconds: keepTime * 1000 });
    const stranded = await strandedJobs(connection, { milliseconds: lockTime * 1000 });
    for (const { id, fields } of await readRecords(connection, stranded)) {
      const run = { id, run: Number(fields.run) };
      try {
        await flow.start(run, await crew.help('outline', { id }));
        log.warn({ job: id }, 'queued a job that its submitter had left');
      } catch (fault) {
        const error = toErrorRecord(fault);
        if (error.code === 'unavailable') throw fault;
        await this.#supervisor.fail(run, error);
      }
    }
  }

  /** Once an outage, and not once for each connection's every try. */
  #logOutages(): void {
    const { redis, address } = this.#tools.connection;
    const { log } = this.#settings;
    redis.once('reconnecting', () => {
      log.warn({ redis: address }, 'lost Redis');
      redis.once('ready', () => {
        log.info({ redis: address }, 'Redis is back');
        this.#logOutages();
      });
    });
  }

  #complain(error: unknown): void {
    if (!this.#tools.connection.isUp || (error instanceof Error && 'syscall' in error)) return;
    this.#settings.log.warn({ error: toErrorRecord(error) }, 'queue error');
  }

  async #drainAndLeave(): Promise<void> {
    const { drainTime, log } = this.#settings;
    const { connection, flow, crew } = this.#tools;
    this.#presence.stopping = true;
    const drained = Promise.all(this.#consumers.map((consumer) => consumer.close()));
    log.info({ steps: this.#presence.attempts.size }, 'worker stopping');
    await within(connection.isUp ? drainTime : 0, Promise.all([drained, this.#presence.show()]));
    this.#supervisor.handBackAll();
    await within(LEAVE_SECONDS, drained);
    for (const stopChore of this.#chores) stopChore();
    await within(
      LEAVE_SECONDS,
      Promise.all([connection.isUp && this.#presence.leave(), flow.close(), crew.close()]),
    );
    connection.close();
    log.info({}, 'worker stopped');
  }
}

/** Waits for `work` to settle either way, but no longer than so many seconds. */
async function within(seconds: number, work: Promise<unknown>): Promise<void> {
  const timer = new AbortController();
  await Promise.race([work, sleep(seconds * 1000, null, { signal: timer.signal })]).catch(() => {});
  timer.abort();
}
