import { setImmediate } from 'node:timers/promises';

const MILLISECONDS_A_TURN = 20;

/** Gives the event loop its turns during long work, so that a signal can stop it. */
export class Turns {
  readonly #signal: AbortSignal | undefined;
  #next = 0;

  constructor(signal: AbortSignal | undefined) {
    this.#signal = signal;
  }

  /** To be awaited between short steps of work. Throws once the signal has aborted. */
  async pause(): Promise<void> {
    if (performance.now() >= this.#next) {
      await setImmediate();
      this.#next = performance.now() + MILLISECONDS_A_TURN;
    }
    this.#signal?.throwIfAborted();
  }
}
