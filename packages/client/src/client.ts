import type {
  DedupJobOptions,
  Job,
  JobDetail,
  JobFilter,
  JobPage,
  Publication,
  RedisHealth,
  SubmitInput,
  SubmitOptions,
  SubscribeOptions,
  WaitOptions,
  WorkerStatus,
} from '@suffixmill/jobs';
import { subscribe, waitForJob } from './follow.ts';
import { RemoteIndex } from './remote-index.ts';
import { type ClientOptions, path, Transport } from './transport.ts';
import type { PublishedIndex, Session } from './types.ts';
import { uploadFiles, uploadStreams } from './upload.ts';

/** What the queue client takes, but no paths, since a server reads none; or the files of a browser. */
export type RemoteInput = Exclude<SubmitInput, readonly string[]> | { files: Iterable<File> };

/** A server sees no folders, so which files to send is the caller's choice. */
export type RemoteSubmitOptions = Omit<SubmitOptions, 'include' | 'exclude'>;

/** Makes no request yet. */
export function createClient(options: ClientOptions): Client {
  return new Client(new Transport(options));
}

/** A suffixmill server, with the methods of the queue client. It holds no connection, so it needs no closing. */
export class Client {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Uploads the input and queues a job. */
  submit(input: RemoteInput, options: RemoteSubmitOptions): Promise<Job> {
    const { idempotencyKey, signal, onUpload, ...fields } = options;
    const call = { headers: { 'idempotency-key': idempotencyKey }, query: fields, signal };
    if ('uploads' in input) return uploadStreams(this.#transport, input.uploads, call, onUpload);
    if ('files' in input) return uploadFiles(this.#transport, [...input.files], call, onUpload);
    return this.#transport.json('/v1/jobs', { ...call, json: { documents: [...input.documents] } });
  }

  /** Queues `dedup` on the current version of `name`. */
  async submitDedup(name: string, { idempotencyKey, ...json }: DedupJobOptions): Promise<Job> {
    const headers = { 'idempotency-key': idempotencyKey };
    return this.#transport.json(path`/v1/indexes/${name}/dedup`, { headers, json });
  }

  /** The JSON Lines that a published `dedup` job wrote. */
  async result(id: string): Promise<AsyncIterable<Uint8Array>> {
    return this.#transport.chunks(await this.#transport.send(path`/v1/jobs/${id}/result`));
  }

  async status(id: string): Promise<Job> {
    return this.#transport.json(path`/v1/jobs/${id}`);
  }

  /** The job with its warnings and its timeline. */
  async detail(id: string): Promise<JobDetail> {
    return this.#transport.json(path`/v1/jobs/${id}/detail`);
  }

  /** Resolves once the job is published, failed or cancelled: look at its `state`. It outlasts a restart. */
  wait(id: string, options?: WaitOptions): Promise<Job> {
    return waitForJob(this.#transport, id, options);
  }

  async cancel(id: string): Promise<Job> {
    return this.#transport.json(path`/v1/jobs/${id}/cancel`, { method: 'POST' });
  }

  async retry(id: string): Promise<Job> {
    return this.#transport.json(path`/v1/jobs/${id}/retry`, { method: 'POST' });
  }

  jobs(filter?: JobFilter): Promise<JobPage> {
    return this.#transport.json('/v1/jobs', { query: { ...filter } });
  }

  async workers(): Promise<WorkerStatus[]> {
    return (await this.#transport.json<{ workers: WorkerStatus[] }>('/v1/workers')).workers;
  }

  /** Every publication at least once. It outlasts a restart. */
  subscribe(options?: SubscribeOptions): AsyncIterable<Publication> {
    return subscribe(this.#transport, options);
  }

  /** Whether the server reaches Redis, and whether Redis could lose jobs. */
  health(): Promise<RedisHealth> {
    return this.#transport.json('/v1/health');
  }

  /** The current version of every name, by name. */
  async indexes(): Promise<PublishedIndex[]> {
    return (await this.#transport.json<{ indexes: PublishedIndex[] }>('/v1/indexes')).indexes;
  }

  /** Every version of `name` that the store holds, the current one first. */
  async versions(name: string): Promise<PublishedIndex[]> {
    const route = path`/v1/indexes/${name}/versions`;
    return (await this.#transport.json<{ versions: PublishedIndex[] }>(route)).versions;
  }

  /** Each question goes to the version that is current when it is asked, unless `version` names one. */
  index(name: string, { version }: { version?: string } = {}): RemoteIndex {
    return new RemoteIndex(this.#transport, name, version);
  }

  /** What this client is allowed. */
  session(): Promise<Session> {
    return this.#transport.json('/v1/session');
  }

  /** In a page that the server serves: trades the token for a cookie that scripts cannot read. */
  signIn(token: string): Promise<Session> {
    return this.#transport.json('/v1/session', { json: { token } });
  }

  signOut(): Promise<Session> {
    return this.#transport.json('/v1/session', { method: 'DELETE' });
  }
}
