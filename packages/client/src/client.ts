import { SuffixmillError } from '@suffixmill/core';
import type { Job, JobService, SubmitInput, SubmitOptions, WorkerStatus } from '@suffixmill/jobs';
import { subscribe, waitForJob } from './follow.ts';
import { type RemoteIndex, remoteIndex } from './remote-index.ts';
import { type ClientOptions, path, Transport } from './transport.ts';
import type { PublishedIndex, Session } from './types.ts';
import { uploadFiles, uploadStreams } from './upload.ts';

/** What the queue takes, but no paths, since a server reads none; or the files of a browser. */
export type RemoteInput = Exclude<SubmitInput, readonly string[]> | { files: Iterable<File> };

/** A server sees no folders, so which files to send is the caller's choice. */
export type RemoteSubmitOptions = Omit<SubmitOptions, 'include' | 'exclude'>;

/** A suffixmill server. It holds no connection, so it needs no closing. */
export interface Client extends JobService {
  /** Uploads the input and queues a job. */
  submit(input: RemoteInput, options: RemoteSubmitOptions): Promise<Job>;
  /** The current version of every name, by name. */
  indexes(): Promise<PublishedIndex[]>;
  /** Every version of `name` that the store holds, the current one first. */
  versions(name: string): Promise<PublishedIndex[]>;
  /** Each question goes to the version that is current when it is asked, unless `version` names one. */
  index(name: string, options?: { version?: string }): RemoteIndex;
  /** What this client is allowed. */
  session(): Promise<Session>;
  /** In a page that the server serves: trades the token for a cookie that scripts cannot read. */
  signIn(token: string): Promise<Session>;
  signOut(): Promise<Session>;
}

/** Makes no request yet. */
export function createClient(options: ClientOptions): Client {
  const http = new Transport(options);
  // Those that make a path are async, so that a bad name or id rejects like any other failure.
  return {
    submit: (input, options) => submit(http, input, options),
    submitDedup: async (name, { idempotencyKey, ...json }) =>
      http.json(path`/v1/indexes/${name}/dedup`, { headers: { 'idempotency-key': idempotencyKey }, json }),
    result: async (id) => http.chunks(await http.send(path`/v1/jobs/${id}/result`)),
    status: async (id) => http.json(path`/v1/jobs/${id}`),
    detail: async (id) => http.json(path`/v1/jobs/${id}/detail`),
    wait: (id, options) => waitForJob(http, id, options),
    cancel: async (id) => http.json(path`/v1/jobs/${id}/cancel`, { method: 'POST' }),
    retry: async (id) => http.json(path`/v1/jobs/${id}/retry`, { method: 'POST' }),
    jobs: (filter) => http.json('/v1/jobs', { query: { ...filter } }),
    workers: async () => (await http.json<{ workers: WorkerStatus[] }>('/v1/workers')).workers,
    subscribe: (options) => subscribe(http, options),
    health: () => http.json('/v1/health'),

    indexes: async () => (await http.json<{ indexes: PublishedIndex[] }>('/v1/indexes')).indexes,
    versions: async (name) =>
      (await http.json<{ versions: PublishedIndex[] }>(path`/v1/indexes/${name}/versions`)).versions,
    index: (name, { version } = {}) => remoteIndex(http, name, version),

    session: () => http.json('/v1/session'),
    signIn: (token) => http.json('/v1/session', { json: { token } }),
    signOut: () => http.json('/v1/session', { method: 'DELETE' }),
  };
}

async function submit(http: Transport, input: RemoteInput, options: RemoteSubmitOptions): Promise<Job> {
  const { idempotencyKey, signal, onUpload, ...fields } = options;
  const call = { headers: { 'idempotency-key': idempotencyKey }, query: fields, signal };
  if ('uploads' in input) return uploadStreams(http, input.uploads, call, onUpload);
  if ('files' in input) return uploadFiles(http, [...input.files], call, onUpload);
  if ('documents' in input)
    return http.json('/v1/jobs', { ...call, json: { documents: [...input.documents] } });
  throw new SuffixmillError(
    'invalid_argument',
    'a server reads no paths. Give it documents, files or uploads.',
  );
}
