import { createHash } from 'node:crypto';
import { SuffixmillError } from '@suffixmill/core';
import type { ReadWarning } from '@suffixmill/corpus';
import { type Catalog, checkName, removeAll, keys as storeKeys } from '@suffixmill/store';
import type { Flow } from '../flow/flow.ts';
import { JOB_FORMAT } from '../ledger/format.ts';
import { isJobId, newJobId, tickOf } from '../ledger/job-id.ts';
import { createJob, restartJob, takeTick } from '../ledger/job-scripts.ts';
import { withLease } from '../ledger/leases.ts';
import { findRecord, flatten, type JobRecord, noSuchJob, readRecord, toJob } from '../ledger/records.ts';
import type { Connection } from '../redis/connection.ts';
import { keys } from '../redis/keys.ts';
import { type JobRequest, outlineOf, readRequest, totalBytes, writeRequest } from '../request/request.ts';
import type { Job, JobKind } from '../types.ts';

export interface Submission {
  kind: JobKind;
  name: string;
  idempotencyKey?: string;
  signal?: AbortSignal;
  /** Copies the inputs to the staging area of job `id`. */
  prepare(id: string): Promise<{ request: JobRequest; warnings?: ReadWarning[] }>;
}

/** Puts jobs in the queue: new ones, and old ones again. */
export class Submitter {
  readonly #connection: Connection;
  readonly #flow: Flow;
  readonly #catalog: Catalog;

  constructor(connection: Connection, flow: Flow, catalog: Catalog) {
    this.#connection = connection;
    this.#flow = flow;
    this.#catalog = catalog;
  }

  async submit(submission: Submission): Promise<Job> {
    const { name, idempotencyKey, signal, prepare } = submission;
    checkName(name);
    signal?.throwIfAborted();
    const key = digestOf(idempotencyKey);
    const earlier = key && (await this.#connection.use((redis) => redis.get(keys.idempotency(key))));
    if (earlier) return this.#repeat(submission, earlier);

    const id = newJobId(await this.#tick(name));
    const { store } = this.#catalog;
    // Whatever this cannot remove is left to clean-up.
    const abandon = () => removeAll(store, storeKeys.staging(id)).catch(() => {});
    return withLease(this.#connection, { kind: 'uploads', holder: id }, async () => {
      let prepared: Awaited<ReturnType<typeof prepare>>;
      try {
        prepared = await prepare(id);
        await writeRequest(store, id, prepared.request);
        signal?.throwIfAborted();
      } catch (error) {
        await abandon();
        throw error;
      }
      const standing = await this.#create(id, prepared.request, { key, warnings: prepared.warnings });
      if (standing === id) return this.#start(await readRecord(this.#connection, id), prepared.request);
      await abandon();
      return this.#repeat(submission, standing);
    });
  }

  /** A job that Redis has forgotten comes back too, as long as its request is in the store. */
  async retry(id: string): Promise<Job> {
    if (!isJobId(id)) throw noSuchJob(id);
    return withLease(this.#connection, { kind: 'uploads', holder: id }, async () => {
      const record = await findRecord(this.#connection, id);
      const state = record?.fields.state;
      if (record && state !== 'failed' && state !== 'cancelled') throw cannotRetry(id, state);
      const request = await readRequest(this.#catalog.store, id).catch((error) => {
        throw !record && error.code === 'not_found' ? noSuchJob(id) : error;
      });
      if (record) {
        const outcome = await restartJob(this.#connection, { id });
        if (outcome !== 'restarted') throw outcome ? cannotRetry(id, outcome) : noSuchJob(id);
      } else {
        await this.#tick(request.name, tickOf(id));
        await this.#create(id, request, {});
      }
      return this.#start(await readRecord(this.#connection, id), request);
    });
  }

  /**
   * The clock is Redis's, so submitters' clocks do not matter. But Redis may have lost its data or moved to a machine
   * whose clock is behind, so the tick also passes every version of the name, and after a wipe all in the store.
   */
  async #tick(name: string, atLeast = 0): Promise<number> {
    const isSet = await this.#connection.use((redis) => redis.exists(keys.clock));
    const used = isSet
      ? (await this.#catalog.files(name)).map(({ version }) => tickOf(version))
      : (await this.#catalog.versions()).flatMap((record) => [
          tickOf(record.version),
          Date.parse(record.publishedAt),
        ]);
    return takeTick(this.#connection, { floor: used.reduce((a, b) => Math.max(a, b), atLeast) });
  }

  #create(
    id: string,
    request: JobRequest,
    { key, warnings }: { key?: string; warnings?: ReadWarning[] },
  ): Promise<string> {
    const { kind, name } = request;
    const fields = flatten({
      ...{ format: JOB_FORMAT, kind, name, inputBytes: totalBytes(request) },
      ...(request.kind === 'index' ? { parts: request.parts.length } : { needsIndex: request.index }),
    });
    return createJob(this.#connection, {
      id,
      key,
      fields,
      warnings: warnings?.length ? JSON.stringify(warnings) : undefined,
    });
  }

  /** The job stands once it has a record. If its flow cannot be added now, a worker adds it later. */
  async #start(record: JobRecord, request: JobRequest): Promise<Job> {
    await this.#flow
      .start({ id: record.id, run: Number(record.fields.run) }, outlineOf(request))
      .catch((error) => {
        if (error.code !== 'unavailable') throw error;
      });
    return toJob(record);
  }

  async #repeat({ kind, name }: Submission, id: string): Promise<Job> {
    const job = toJob(await readRecord(this.#connection, id));
    if (job.kind === kind && job.name === name) return job;
    throw new SuffixmillError(
      'conflict',
      `this idempotency key belongs to ${job.kind} job ${id} of "${job.name}". Use another key.`,
    );
  }
}

function digestOf(key: string | undefined): string | undefined {
  if (key === undefined) return undefined;
  if (typeof key === 'string' && key !== '') return createHash('sha256').update(key).digest('hex');
  throw new SuffixmillError('invalid_argument', 'an idempotency key must be a string that is not empty.');
}

function cannotRetry(id: string, state: string | undefined): SuffixmillError {
  return new SuffixmillError(
    'conflict',
    `job ${id} is ${state}. Only a failed or cancelled job can be retried.`,
  );
}
