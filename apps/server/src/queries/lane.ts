import { SuffixmillError } from '@suffixmill/core';
import { Thread } from './thread.ts';

/** A search box abandons a question at every key. Most end soon anyway, and a new thread would cost more. */
const GRACE_MILLISECONDS = 500;

export interface LaneOptions {
  file: URL;
  workerData?: unknown;
  /** The most threads. They start as they are needed. */
  threads: number;
  /** The most questions to send in one call. A call costs more than a count does. */
  batch: number;
  /** The most questions that may wait for a thread. */
  backlog: number;
  /** From a question's arrival to its answer. */
  timeoutSeconds: number;
  /** A thread ended that was not told to. */
  onDeath(cause: Error | undefined): void;
}

interface Task<Question, Answer> {
  question: Question;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
  /** Set while a thread works on it. */
  thread?: Thread<Question, Answer>;
  hasLostThread: boolean;
}

/**
 * A queue of questions, and threads that serve no other queue. A question that is abandoned or overdue is stopped
 * by ending its thread. Questions change nothing, so those that lose their thread are simply asked again, once.
 */
export class Lane<Question, Answer> {
  readonly #options: LaneOptions;
  /** Every unanswered question, oldest first. */
  readonly #tasks = new Set<Task<Question, Answer>>();
  readonly #threads = new Set<Thread<Question, Answer>>();
  /** The last to finish comes first, since its caches are the warmest. */
  #idle: Thread<Question, Answer>[] = [];
  #isDispatchDue = false;

  constructor(options: LaneOptions) {
    this.#options = options;
  }

  /** Questions that are waiting or running. */
  get load(): number {
    return this.#tasks.size;
  }

  /** Starts a thread ahead of the first question. */
  warmUp(): void {
    this.#idle.push(this.#startThread());
  }

  async ask(question: Question, signal?: AbortSignal): Promise<Answer> {
    const { backlog, timeoutSeconds } = this.#options;
    signal?.throwIfAborted();
    if (this.#tasks.size >= backlog) {
      throw new SuffixmillError(
        'unavailable',
        'too many questions of this kind are waiting. Try again shortly.',
      );
    }
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise<Answer>((resolve, reject) => {
        const task = { question, resolve, reject, hasLostThread: false };
        timer = setTimeout(() => this.#abandon(task, overdue(timeoutSeconds), 0), timeoutSeconds * 1000);
        signal?.addEventListener('abort', () => this.#abandon(task, signal.reason, GRACE_MILLISECONDS), {
          once: true,
        });
        this.#tasks.add(task);
        this.#dispatchSoon();
      });
    } finally {
      clearTimeout(timer);
    }
  }

  async close(): Promise<void> {
    const stopping = new SuffixmillError('unavailable', 'the server is stopping.');
    for (const task of this.#tasks) task.reject(stopping);
    this.#tasks.clear();
    await Promise.all([...this.#threads].map((thread) => this.#end(thread)));
  }

  /** Waits for the end of this turn of the event loop, so that one batch takes all the requests that it read. */
  #dispatchSoon(): void {
    if (this.#isDispatchDue) return;
    this.#isDispatchDue = true;
    setImmediate(() => {
      this.#isDispatchDue = false;
      while (this.#idle.length > 0 || this.#threads.size < this.#options.threads) {
        const batch = this.#nextBatch();
        if (batch.length === 0) break;
        void this.#run(this.#idle.pop() ?? this.#startThread(), batch);
      }
    });
  }

  /** One that has lost a thread goes alone: if it was the cause, it takes no other with it a second time. */
  #nextBatch(): Task<Question, Answer>[] {
    const batch: Task<Question, Answer>[] = [];
    for (const task of this.#tasks) {
      if (task.thread) continue;
      if (task.hasLostThread) return batch.length > 0 ? batch : [task];
      if (batch.push(task) === this.#options.batch) break;
    }
    return batch;
  }

  async #run(thread: Thread<Question, Answer>, batch: Task<Question, Answer>[]): Promise<void> {
    for (const task of batch) task.thread = thread;
    try {
      const answers = await thread.answer(batch.map((task) => task.question));
      for (const [i, task] of batch.entries()) {
        if (this.#tasks.delete(task)) task.resolve(answers[i]);
        task.thread = undefined;
      }
      if (this.#threads.has(thread)) this.#idle.push(thread);
    } catch (error) {
      void this.#end(thread);
      for (const task of batch) {
        if (task.hasLostThread && this.#tasks.delete(task)) task.reject(error);
        task.thread = undefined;
        task.hasLostThread = true;
      }
    }
    this.#dispatchSoon();
  }

  #abandon(task: Task<Question, Answer>, reason: unknown, grace: number): void {
    if (!this.#tasks.delete(task)) return;
    task.reject(reason);
    if (task.thread) setTimeout(() => task.thread && this.#end(task.thread), grace).unref();
  }

  #startThread(): Thread<Question, Answer> {
    const { file, workerData, onDeath } = this.#options;
    const thread: Thread<Question, Answer> = new Thread(file, workerData, (cause) => {
      if (this.#forget(thread)) onDeath(cause);
    });
    this.#threads.add(thread);
    return thread;
  }

  #end(thread: Thread<Question, Answer>): Promise<void> {
    this.#forget(thread);
    return thread.terminate();
  }

  #forget(thread: Thread<Question, Answer>): boolean {
    this.#idle = this.#idle.filter((other) => other !== thread);
    return this.#threads.delete(thread);
  }
}

function overdue(seconds: number): SuffixmillError {
  return new SuffixmillError(
    'timeout',
    `no answer within the server's limit of ${seconds} s (--query-timeout). Narrow the question, or pull the ` +
      'index and ask it locally.',
  );
}
