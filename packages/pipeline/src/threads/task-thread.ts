import { MessageChannel, Worker } from 'node:worker_threads';
import { SuffixmillError } from '@suffixmill/core';
import { type Endpoint, expose, type Remote, wrap } from 'comlink';
import { abortable } from '../abortable.ts';
import { type CallerSide, fromOutcome, type Outcome, type ThreadSide, toOutcome } from './protocol.ts';

export interface RunOptions<Event> {
  /** The task is asked to stop, and its thread is ended if it has not within a second. */
  signal?: AbortSignal;
  /** If it throws, the task is stopped and fails with that error. */
  onEvent?(event: Event): Promise<void> | void;
}

interface LiveThread {
  worker: Worker;
  remote: Remote<ThreadSide>;
  /** Aborts when the thread has gone. Comlink would leave its calls pending for ever. */
  death: AbortSignal;
}

const GRACE_MILLISECONDS = 1000;

/** Tasks work in buffers, and make few objects. Left alone, the space for new ones would grow to 48 MiB. */
const YOUNG_MIB = 6;

/**
 * Runs tasks one at a time in a thread whose file calls `serveTask`. Errors keep their code. When the thread
 * dies, its task fails as `unavailable`. After any failure the next task gets a new thread, so nothing that
 * was left half done, and no memory, carries over.
 */
export class TaskThread<Request, Result, Event> {
  readonly #file: URL;
  readonly #settings: unknown;
  #thread: LiveThread | undefined;
  #onEvent: (event: Event) => Promise<void> | void = () => {};
  #queue: Promise<unknown> = Promise.resolve();

  constructor(file: URL, settings?: unknown) {
    this.#file = file;
    this.#settings = settings;
  }

  /** Starts the thread ahead of its first task. It keeps the process alive until `close`. */
  start(): void {
    this.#live();
  }

  run(request: Request, options: RunOptions<Event> = {}): Promise<Result> {
    const result = this.#queue.then(() => this.#runNow(request, options));
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Ends the thread, and those that it started. */
  async close(): Promise<void> {
    const thread = this.#thread;
    this.#thread = undefined;
    await thread?.worker.terminate();
  }

  async #runNow(request: Request, { signal, onEvent }: RunOptions<Event>): Promise<Result> {
    signal?.throwIfAborted();
    const { worker, remote, death } = this.#live();
    let stopped: { reason: unknown; deadline: NodeJS.Timeout } | undefined;
    const stop = (reason: unknown): void => {
      stopped ??= { reason, deadline: setTimeout(() => worker.terminate(), GRACE_MILLISECONDS) };
      void remote.abort();
    };
    const onAbort = (): void => stop(signal?.reason);
    signal?.addEventListener('abort', onAbort);
    this.#onEvent = async (event) => {
      try {
        await onEvent?.(event);
      } catch (error) {
        stop(error);
        throw error;
      }
    };
    try {
      const result = fromOutcome(await abortable<Outcome<unknown>>(remote.run(request), death));
      if (stopped) throw stopped.reason;
      return result as Result;
    } catch (error) {
      await this.close();
      throw stopped ? stopped.reason : error;
    } finally {
      this.#onEvent = () => {};
      clearTimeout(stopped?.deadline);
      signal?.removeEventListener('abort', onAbort);
    }
  }

  #live(): LiveThread {
    if (!this.#thread || this.#thread.death.aborted) this.#thread = this.#spawn();
    return this.#thread;
  }

  #spawn(): LiveThread {
    const { port1: ours, port2: port } = new MessageChannel();
    // The host's own flags, such as --input-type, can keep a thread's file from loading.
    const worker = new Worker(this.#file, {
      workerData: { port, settings: this.#settings },
      transferList: [port],
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MIB },
    });
    const death = new AbortController();
    const die = (why: string): void => {
      death.abort(new SuffixmillError('unavailable', `a working thread died (${why}). Try again.`));
    };
    worker.on('error', (error) => die(error.message)).on('exit', (status) => die(`status ${status}`));

    const caller: CallerSide = { emit: (event) => toOutcome(() => this.#onEvent(event as Event)) };
    const endpoint = ours as unknown as Endpoint;
    expose(caller, endpoint);
    return { worker, remote: wrap<ThreadSide>(endpoint), death: death.signal };
  }
}
