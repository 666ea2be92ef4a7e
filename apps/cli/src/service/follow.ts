import { EventEmitter, once } from 'node:events';
import { type ErrorCode, toErrorRecord } from '@suffixmill/core';
import type { PublishedIndex } from '@suffixmill/store';
import type { Publisher } from './publisher.ts';

export interface FollowOptions {
  signal: AbortSignal;
  /** Called with each version that becomes current, and again if it fails. */
  onVersion(published: PublishedIndex): Promise<void>;
  /** Called once for each fault that is being waited out. */
  onTrouble(message: string): void;
}

const POLL_SECONDS = 2;
const POLL_SECONDS_WITH_EVENTS = 30;

/** The faults that may pass, and the seconds until the next try. Some mean downloading it all again. */
const RETRY_SECONDS: Partial<Record<ErrorCode, number>> = {
  not_found: POLL_SECONDS,
  unavailable: POLL_SECONDS,
  timeout: POLL_SECONDS,
  io_error: 60,
  corrupt_index: 600,
};

/** Follows a name until `signal` aborts. The store says what is current; events only make us look sooner. */
export async function follow(publisher: Publisher, name: string, options: FollowOptions): Promise<void> {
  const ended = new AbortController();
  const signal = AbortSignal.any([options.signal, ended.signal]);
  const news = new News(publisher.publications?.(name, signal));
  let held: string | undefined;
  let trouble: string | undefined;
  try {
    for (let isFirst = true; !signal.aborted; isFirst = false) {
      let seconds: number | undefined;
      try {
        const current = await publisher.find(name);
        if (current.version !== held) await options.onVersion(current);
        [held, trouble] = [current.version, undefined];
      } catch (error) {
        if (signal.aborted) return;
        const { code, message } = toErrorRecord(error);
        seconds = RETRY_SECONDS[code];
        // A mistyped address must fail at once. A name may well be followed before it is first published.
        if (seconds === undefined || (isFirst && code !== 'not_found')) throw error;
        if (message !== trouble) options.onTrouble(`${message}\nStill following.`);
        trouble = message;
      }
      await news.waitForAny(seconds, signal);
    }
  } finally {
    ended.abort();
  }
}

class News {
  readonly #bell = new EventEmitter();
  #isListening = false;
  #hasNews = false;

  constructor(events: AsyncIterable<unknown> | undefined) {
    // If the events fail, polling goes on alone, and reports any fault that matters.
    if (events) this.#listen(events).catch(() => {});
  }

  /** Resolves once an event has come since the last call, or else after a while. */
  async waitForAny(seconds: number | undefined, signal: AbortSignal): Promise<void> {
    const usual = this.#isListening ? POLL_SECONDS_WITH_EVENTS : POLL_SECONDS;
    const timer = setTimeout(() => this.#bell.emit('ring'), (seconds ?? usual) * 1000);
    if (!this.#hasNews) await once(this.#bell, 'ring', { signal }).catch(() => {});
    clearTimeout(timer);
    this.#hasNews = false;
  }

  async #listen(events: AsyncIterable<unknown>): Promise<void> {
    this.#isListening = true;
    try {
      for await (const _ of events) {
        this.#hasNews = true;
        this.#bell.emit('ring');
      }
    } finally {
      this.#isListening = false;
      this.#bell.emit('ring');
    }
  }
}
