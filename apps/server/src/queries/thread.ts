import { Worker } from 'node:worker_threads';
import { SuffixmillError } from '@suffixmill/core';
import { type Remote, wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';

/** A runaway question then ends its own thread, and not the process. */
const HEAP_MEGABYTES = 1024;

/** What a thread exposes: it answers a batch, in order. */
export type BatchHandler<Question, Answer> = (questions: Question[]) => Promise<Answer[]>;

/** One thread behind Comlink, which works on one batch at a time. */
export class Thread<Question, Answer> {
  readonly #worker: Worker;
  readonly #handler: Remote<BatchHandler<Question, Answer>>;
  #rejectCall: ((error: Error) => void) | undefined;

  constructor(file: URL, workerData: unknown, onExit: (cause: Error | undefined) => void) {
    this.#worker = new Worker(file, {
      workerData,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
    });
    this.#handler = wrap(nodeEndpoint(this.#worker));
    let cause: Error | undefined;
    this.#worker.on('error', (error) => {
      cause = error;
    });
    this.#worker.once('exit', () => {
      onExit(cause);
      // Comlink would leave the call pending for ever.
      this.#rejectCall?.(explainDeath(cause));
    });
  }

  answer(questions: Question[]): Promise<Answer[]> {
    return new Promise((resolve, reject) => {
      this.#rejectCall = reject;
      this.#handler(questions).then(resolve, reject);
    });
  }

  /** Works even in the middle of a synchronous loop. */
  async terminate(): Promise<void> {
    await this.#worker.terminate();
  }
}

function explainDeath(cause: NodeJS.ErrnoException | undefined): SuffixmillError {
  if (cause?.code === 'ERR_WORKER_OUT_OF_MEMORY') {
    return new SuffixmillError('limit_exceeded', 'the answer does not fit in memory. Ask for fewer results.');
  }
  return new SuffixmillError('internal', `a query thread died: ${cause?.message ?? 'it exited'}`, { cause });
}
