import { toErrorRecord } from '@suffixmill/core';
import { type Catalog, checkName } from '@suffixmill/store';
import type { SubscribeOptions } from '../client/job-queue.ts';
import type { Connection } from '../redis/connection.ts';
import type { Publication } from '../types.ts';
import { type Cursor, formatCursor, NO_ENTRY, parseCursor } from './cursor.ts';
import type { Endings } from './endings.ts';
import { type Event, endOfStream, entriesAfter, type StreamEnd, toEvent } from './stream.ts';

const POLL_MILLISECONDS = 1000;
const EVENTS_REMEMBERED = 1000;

export interface EventSources {
  connection: Connection;
  catalog: Catalog;
  endings: Endings;
}

/** Follows the stream of publications for as long as it is unbroken, and mends each break from the store. */
export class Subscription implements AsyncIterable<Publication> {
  readonly #sources: EventSources;
  readonly #name: string | undefined;
  readonly #signal: AbortSignal;
  /** "From now on" is fixed at once, though iteration may start later. Undefined if Redis was down. */
  readonly #start: Promise<StreamEnd | undefined> | undefined;
  /** By version, the times of the latest events, which the store and the stream may both hold. */
  readonly #had = new Map<string, number>();
  #cursor: Cursor | undefined;

  constructor(sources: EventSources, { after, name, signal }: SubscribeOptions & { signal: AbortSignal }) {
    this.#sources = sources;
    this.#name = name === undefined ? name : checkName(name);
    this.#signal = signal;
    if (after !== undefined) this.#cursor = parseCursor(after);
    else this.#start = endOfStream(sources.connection).catch(() => undefined);
  }

  async *[Symbol.asyncIterator](): AsyncIterator<Publication> {
    while (!this.#signal.aborted) {
      const nap = this.#sources.endings.nap(POLL_MILLISECONDS, this.#signal);
      try {
        const before = this.#cursor?.entry;
        for (const publication of await this.#advance().catch(unlessAway)) {
          if (this.#signal.aborted) return;
          yield publication;
        }
        if (this.#cursor?.entry === before) await nap.over;
      } finally {
        nap.end();
      }
    }
  }

  /** Where it stands. If Redis is down, the store tells. */
  async cursor(): Promise<string> {
    return formatCursor(this.#cursor ?? (await this.#present()));
  }

  /** Moves the cursor as far as one request goes, and returns what it has passed. */
  async #advance(): Promise<Publication[]> {
    this.#cursor ??= await this.#present();
    const entries = await entriesAfter(this.#sources.connection, this.#cursor.entry);
    if (!entries) return this.#catchUp(this.#cursor);
    return entries.flatMap(({ id, event, watermark }) => this.#pass(id, watermark, event));
  }

  async #present(): Promise<Cursor> {
    const start = await this.#start;
    if (start?.last.watermark) return { entry: start.last.id, watermark: start.last.watermark };
    const earlier = (await this.#stored(0)).map(timeOf).filter((time) => time < (start?.settled ?? Infinity));
    return { entry: start?.last.id ?? NO_ENTRY, watermark: (earlier.at(-1) ?? -1) + 1 };
  }

  /** A version enters the store before the stream, so what the listing misses comes after the stream's end. */
  async #catchUp({ watermark }: Cursor): Promise<Publication[]> {
    const { last, settled } = await endOfStream(this.#sources.connection);
    const events = await this.#stored(watermark);
    const publications = events.flatMap((event, i) => {
      const next = i + 1 < events.length ? timeOf(events[i + 1]) : timeOf(event) + 1;
      return this.#pass(NO_ENTRY, Math.min(next, settled), event);
    });
    this.#pass(last.id, 0);
    return publications;
  }

  /** In order of publication. The store's own file times are another clock's, so they cannot narrow the search. */
  async #stored(since: number): Promise<Event[]> {
    const events = (await this.#sources.catalog.versions(this.#name)).map(toEvent);
    return events.filter((event) => timeOf(event) >= since).sort((a, b) => timeOf(a) - timeOf(b));
  }

  #pass(entry: string, watermark: number, event?: Event): Publication[] {
    const cursor = { entry, watermark: Math.max(watermark, this.#cursor?.watermark ?? 0) };
    this.#cursor = cursor;
    if (!event || (this.#name && event.name !== this.#name)) return [];
    const key = `${event.name} ${event.version}`;
    if (this.#had.has(key)) return [];
    this.#had.set(key, timeOf(event));
    for (const [had, time] of this.#had) {
      if (this.#had.size <= EVENTS_REMEMBERED || time >= cursor.watermark) break;
      this.#had.delete(had);
    }
    return [{ cursor: formatCursor(cursor), ...event }];
  }
}

function timeOf({ publishedAt }: Event): number {
  return Date.parse(publishedAt);
}

function unlessAway(error: unknown): Publication[] {
  if (toErrorRecord(error).code === 'unavailable') return [];
  throw error;
}
