import { randomBytes } from 'node:crypto';
import { PassThrough } from 'node:stream';
import { SuffixmillError } from '@suffixmill/core';
import type { MachineLimits } from '@suffixmill/engine';
import type { Manifest } from '@suffixmill/format';
import {
  assembleManifest,
  countPartLines,
  readPart,
  type StagedShard,
  type TaskContext,
} from '@suffixmill/pipeline';
import { Catalog, keys, localIndex, openStore, removeAll, type Store, type Version } from '@suffixmill/store';
import type { Outline } from '../flow/flow.ts';
import { labelOf, removedByHand, type StepResult, type Task } from '../flow/steps.ts';
import { openInputs } from '../request/inputs.ts';
import { type JobRequest, outlineOf, readRequest } from '../request/request.ts';
import type { Job } from '../types.ts';

export interface HelperSettings extends MachineLimits {
  store: string;
}

/** How far a task has come (in bytes for reading, else as a fraction), or a shard that is ready to be built. */
export type HelperEvent = { done: number } | Extract<Task, { task: 'build' }>;

type Context = TaskContext<HelperEvent>;
type Result<Name> = Extract<StepResult, { task: Name }>;

const PROGRESS_MILLISECONDS = 100;

/** All that a worker does with the store, except building. It runs in a thread, and knows nothing of Redis. */
export class Helper {
  readonly #store: Store;
  readonly #limits: MachineLimits;
  /** A request may list a million files, and the next step is most likely of the same job. */
  #last: { id: string; request: JobRequest } | undefined;

  constructor({ store, threads, memory }: HelperSettings) {
    this.#store = openStore(store);
    this.#limits = { threads, memory };
  }

  async outline({ id }: { id: string }): Promise<Outline> {
    return outlineOf(await readRequest(this.#store, id));
  }

  async count({ id, part }: { id: string; part: number }): Promise<number> {
    const { inputs, parts } = await this.#request(id, 'index');
    return countPartLines(openInputs(this.#store, id, inputs), parts[part]);
  }

  async read(
    { id, part, firstLine }: { id: string; part: number; firstLine: number },
    context: Context,
  ): Promise<Result<'read'>> {
    const { inputs, parts, options } = await this.#request(id, 'index');
    let shards = 0;
    const report = await readPart({
      store: this.#store,
      // Each attempt has its own files, so that none changes under a build that an earlier one has queued.
      prefix: keys.staging(id, 'shards', `${part}-${randomBytes(4).toString('hex')}-`),
      sources: openInputs(this.#store, id, inputs),
      part: parts[part],
      firstLine,
      options,
      signal: context.signal,
      onProgress: reporter(context),
      onShard: (staged: StagedShard) =>
        context.emit({ task: 'build', part, shard: shards++, staged, algorithm: options.algorithm }),
    });
    return { task: 'read', part, shards, report };
  }

  /** Puts what the steps have left, in whatever order they ended, into input order. */
  async assemble({ id, results }: { id: string; results: StepResult[] }): Promise<Manifest> {
    const { parts } = await this.#request(id, 'index');
    const byLabel = new Map(results.flatMap((result) => (result ? [[labelOf(result), result]] : [])));
    function resultOf<Name extends 'read' | 'build'>(task: Name, part: number, shard = 0): Result<Name> {
      const label = labelOf({ task, part, shard });
      const result = byLabel.get(label);
      if (!result) throw removedByHand(label);
      return result as Result<Name>;
    }
    const reads = parts.map((_, part) => resultOf('read', part));
    const entries = reads.flatMap(({ part, shards }) =>
      Array.from({ length: shards }, (_, shard) => resultOf('build', part, shard).entry),
    );
    return assembleManifest(
      reads.map(({ report }) => report),
      entries,
    );
  }

  async publish({ id, manifest, time }: { id: string; manifest: Manifest; time: number }): Promise<Version> {
    const { name } = await this.#request(id, 'index');
    const catalog = new Catalog(this.#store);
    await catalog.writeManifest(manifest);
    return catalog.publish({
      name,
      version: id,
      index: manifest.id,
      publishedAt: new Date(time).toISOString(),
    });
  }

  /** The job is published by now, so what cannot be removed is left to clean-up. */
  async unstage({ id }: { id: string }): Promise<void> {
    this.#last = undefined;
    await removeAll(this.#store, keys.staging(id)).catch(() => {});
  }

  async dedup({ id }: { id: string }, context: Context): Promise<{ index: string; result: Job['result'] }> {
    const { signal } = context;
    const { index, options } = await this.#request(id, 'dedup');
    const { openIndexFiles } = await import('@suffixmill/query');
    const opened = openIndexFiles(await localIndex(this.#store, index, { signal }));
    const lines = new PassThrough().on('error', () => {});
    const report = reporter(context);
    const scanning = opened.dedup({
      ...options,
      ...this.#limits,
      signal,
      onProgress: ({ fraction }) => report(fraction),
      // Copied, since the scan may use its buffer again.
      out: (piece) =>
        new Promise<void>((done, fail) =>
          lines.write(Buffer.from(piece), (error) => (error ? fail(error) : done())),
        ),
    });
    scanning.then(
      () => lines.end(),
      (error) => lines.destroy(error),
    );
    try {
      const bytes = await this.#store.write(keys.result(id), lines, { signal });
      return { index, result: { ...(await scanning), bytes } };
    } finally {
      await opened.close();
    }
  }

  async #request<Kind extends JobRequest['kind']>(
    id: string,
    kind: Kind,
  ): Promise<Extract<JobRequest, { kind: Kind }>> {
    if (this.#last?.id !== id) this.#last = { id, request: await readRequest(this.#store, id) };
    const { request } = this.#last;
    if (request.kind === kind) return request as Extract<JobRequest, { kind: Kind }>;
    throw new SuffixmillError(
      'corrupt_index',
      `the store's request for job ${id} is damaged. Submit it again.`,
    );
  }
}

/** Passes progress on, but not every one of thousands of reports a second. */
function reporter({ emit }: Context): (done: number) => void {
  let next = 0;
  return (done) => {
    if (performance.now() < next) return;
    next = performance.now() + PROGRESS_MILLISECONDS;
    void emit({ done });
  };
}
