import { setMaxListeners } from 'node:events';
import { SuffixmillError } from '@suffixmill/core';
import { Catalog, type CleanOptions, type CleanReport, keys, openStore } from '@suffixmill/store';
import type { Queue } from 'bullmq';
import { Endings } from '../events/endings.ts';
import { Subscription } from '../events/subscription.ts';
import { Flow } from '../flow/flow.ts';
import { readDetail } from '../ledger/detail.ts';
import { cancelJob } from '../ledger/job-scripts.ts';
import { liveWorkers } from '../ledger/leases.ts';
import { listJobs } from '../ledger/listing.ts';
import { noSuchJob, readRecord, toJob } from '../ledger/records.ts';
import { Connection } from '../redis/connection.ts';
import { checkHealth } from '../redis/health.ts';
import type {
  Job,
  JobDetail,
  JobFilter,
  JobPage,
  QueueMetrics,
  RedisHealth,
  WorkerStatus,
} from '../types.ts';
import { checkDedupOptions, checkJobOptions } from './check-options.ts';
import { clean } from './clean.ts';
import type {
  DedupJobOptions,
  JobQueue,
  QueueOptions,
  SubmitInput,
  SubmitOptions,
  SubscribeOptions,
  WaitOptions,
} from './job-queue.ts';
import { readMetrics } from './metrics.ts';
import { Submitter } from './submission.ts';
import { waitForJob } from './wait.ts';

export async function connectQueue({ redis, store, requireRedis = true }: QueueOptions): Promise<JobQueue> {
  const catalog = store === undefined ? undefined : new Catalog(openStore(store));
  const connection = new Connection(redis, 'client');
  const fault = await connection.firstFault();
  if (!fault || !requireRedis) return new RedisQueue(connection, new Endings(redis), catalog);
  connection.close();
  throw fault;
}

class RedisQueue implements JobQueue {
  readonly #connection: Connection;
  readonly #endings: Endings;
  readonly #flow: Flow;
  readonly #catalogIfAny: Catalog | undefined;
  readonly #closing = new AbortController();

  constructor(connection: Connection, endings: Endings, catalog: Catalog | undefined) {
    this.#connection = connection;
    this.#endings = endings;
    this.#flow = new Flow(connection);
    this.#catalogIfAny = catalog;
    setMaxListeners(0, this.#closing.signal);
  }

  get bullQueues(): readonly Queue[] {
    return Object.values(this.#flow.queues);
  }

  async submit(input: SubmitInput, options: SubmitOptions): Promise<Job> {
    await checkJobOptions(options);
    const { store } = this.#catalog;
    const { stageInputs } = await import('../request/stage-inputs.ts');
    return this.#submitter.submit({
      ...options,
      kind: 'index',
      prepare: (id) => stageInputs(store, id, input, options),
    });
  }

  async submitDedup(
    name: string,
    { idempotencyKey, minLength, keep, cut, ranges }: DedupJobOptions,
  ): Promise<Job> {
    const options = { minLength, keep, cut, ranges };
    checkDedupOptions(options);
    const prepare = async () => {
      const { version, index } = await this.#catalog.resolve(name);
      return { request: { kind: 'dedup' as const, name, version, index, options } };
    };
    return this.#submitter.submit({ kind: 'dedup', name, idempotencyKey, prepare });
  }

  async result(id: string): Promise<AsyncIterable<Uint8Array>> {
    const { kind, state } = await this.status(id);
    if (kind !== 'dedup')
      throw new SuffixmillError('not_found', `job ${id} has no result: only a dedup job has.`);
    if (state !== 'published')
      throw new SuffixmillError('conflict', `job ${id} is ${state}, and so has no result.`);
    const { store } = this.#catalog;
    if (await store.stat(keys.result(id))) return store.read(keys.result(id));
    throw new SuffixmillError('not_found', `clean-up has removed the result of job ${id}. Submit it again.`);
  }

  async status(id: string): Promise<Job> {
    return toJob(await readRecord(this.#connection, id));
  }

  detail(id: string): Promise<JobDetail> {
    return readDetail(this.#connection, id);
  }

  wait(id: string, { signal, onProgress }: WaitOptions = {}): Promise<Job> {
    return waitForJob(this.#connection, this.#endings, id, { signal: this.#untilClosed(signal), onProgress });
  }

  async cancel(id: string): Promise<Job> {
    await readRecord(this.#connection, id);
    const state = await cancelJob(this.#connection, { id });
    if (!state) throw noSuchJob(id);
    if (state !== 'cancelled')
      throw new SuffixmillError('conflict', `job ${id} is ${state}: it is too late to cancel it.`);
    const record = await readRecord(this.#connection, id);
    // Someone may have retried it already.
    if (record.fields.state === 'cancelled') await this.#flow.discard({ id, run: Number(record.fields.run) });
    return toJob(record);
  }

  async retry(id: string): Promise<Job> {
    return this.#submitter.retry(id);
  }

  jobs(filter?: JobFilter): Promise<JobPage> {
    return listJobs(this.#connection, filter);
  }

  workers(): Promise<WorkerStatus[]> {
    return liveWorkers(this.#connection);
  }

  subscribe(options: SubscribeOptions = {}): Subscription {
    const sources = { connection: this.#connection, catalog: this.#catalog, endings: this.#endings };
    return new Subscription(sources, { ...options, signal: this.#untilClosed(options.signal) });
  }

  async cursor(): Promise<string> {
    return this.subscribe().cursor();
  }

  async clean(options: CleanOptions = {}): Promise<CleanReport> {
    return clean(this.#connection, this.#catalog.store, options);
  }

  metrics(): Promise<QueueMetrics> {
    return readMetrics(this.#connection, this.#flow);
  }

  health(): Promise<RedisHealth> {
    return checkHealth(this.#connection);
  }

  async close(): Promise<void> {
    this.#closing.abort(new SuffixmillError('cancelled', 'the queue was closed.'));
    this.#endings.close();
    await this.#flow.close();
    this.#connection.close();
  }

  get #catalog(): Catalog {
    if (this.#catalogIfAny) return this.#catalogIfAny;
    throw new SuffixmillError(
      'invalid_argument',
      "this needs the workers' store. Name it with --store or SUFFIXMILL_STORE.",
    );
  }

  get #submitter(): Submitter {
    return new Submitter(this.#connection, this.#flow, this.#catalog);
  }

  #untilClosed(signal: AbortSignal | undefined): AbortSignal {
    return signal ? AbortSignal.any([signal, this.#closing.signal]) : this.#closing.signal;
  }
}
