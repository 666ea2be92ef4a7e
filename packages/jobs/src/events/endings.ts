import { Connection } from '../redis/connection.ts';
import { keys } from '../redis/keys.ts';

interface Sleeper {
  /** Undefined for one that any job's end wakes. */
  job: string | undefined;
  wake(): void;
}

/**
 * Wakes those who wait for a job to end, the moment it does. A message may be missed, so it is only a hint:
 * everyone also wakes after a while, and finds out the truth by asking.
 */
export class Endings {
  readonly #url: string;
  readonly #sleepers = new Set<Sleeper>();
  #listener: Connection | undefined;

  constructor(url: string) {
    this.#url = url;
  }

  /** Start the nap before asking, and await it afterwards: then an end in between is not slept through. */
  nap(milliseconds: number, signal: AbortSignal, job?: string): { over: Promise<void>; end(): void } {
    if (signal.aborted) return { over: Promise.resolve(), end() {} };
    this.#listener ??= this.#listen();
    const sleeper: Sleeper = { job, wake() {} };
    const over = new Promise<void>((resolve) => {
      sleeper.wake = () => {
        clearTimeout(timer);
        signal.removeEventListener('abort', sleeper.wake);
        this.#sleepers.delete(sleeper);
        resolve();
      };
      const timer = setTimeout(sleeper.wake, milliseconds);
    });
    signal.addEventListener('abort', sleeper.wake);
    this.#sleepers.add(sleeper);
    return { over, end: sleeper.wake };
  }

  close(): void {
    this.#listener?.close();
  }

  #listen(): Connection {
    const listener = new Connection(this.#url, 'worker');
    listener.redis.on('message', (_channel, id) => this.#wake(id));
    listener.redis.subscribe(keys.endings).then(
      () => this.#wake(),
      () => {},
    );
    return listener;
  }

  #wake(id?: string): void {
    for (const { job, wake } of this.#sleepers) if (!id || !job || job === id) wake();
  }
}
