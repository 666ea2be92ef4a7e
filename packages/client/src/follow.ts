import { SuffixmillError } from '@suffixmill/core';
import type { Job, Publication, SubscribeOptions, WaitOptions } from '@suffixmill/jobs';
import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { path, type Transport } from './transport.ts';

const POLL_MS = 200;
const RECONNECT_MS = 1000;
/** Three of the server's heartbeats. A connection that a network has dropped gives no other sign. */
const SILENCE_MS = 45_000;

const isOutage = (error: unknown) => error instanceof SuffixmillError && error.code === 'unavailable';

/** Resolves early if `signal` aborts. */
function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, ms);
    signal?.addEventListener('abort', end);
    function end() {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    }
  });
}

/** An outage is ridden out only after a first answer, so that a mistyped address fails at once. */
export async function waitForJob(transport: Transport, id: string, options: WaitOptions = {}): Promise<Job> {
  const { signal, onProgress } = options;
  const status = () => transport.json<Job>(path`/v1/jobs/${id}`, { signal });
  let job = await status();
  for (;;) {
    onProgress?.(job);
    if (job.state !== 'queued' && job.state !== 'running') return job;
    await pause(POLL_MS, signal);
    try {
      job = await status();
    } catch (error) {
      if (!isOutage(error)) throw error;
    }
  }
}

/** Once connected, it reconnects for as long as it takes, and goes on from the last event that it yielded. */
export async function* subscribe(
  transport: Transport,
  options: SubscribeOptions = {},
): AsyncGenerator<Publication> {
  const { name, signal } = options;
  let { after } = options;
  let hasConnected = false;
  while (!signal?.aborted) {
    const silence = new AbortController();
    const either = signal ? AbortSignal.any([signal, silence.signal]) : silence.signal;
    try {
      const response = await transport.send('/v1/events', { query: { after, name }, signal: either });
      hasConnected = true;
      for await (const { id, event, data } of parseEvents(transport.chunks(response, either), silence)) {
        if (event === 'published') yield JSON.parse(data);
        after = id ?? after;
      }
    } catch (error) {
      if (signal?.aborted) return;
      if (!hasConnected || !(isOutage(error) || silence.signal.aborted)) throw error;
    }
    await pause(RECONNECT_MS, signal);
  }
}

/** Aborts `silence` if the server keeps us waiting. Time that the consumer takes does not count. */
async function* parseEvents(
  chunks: AsyncIterable<Uint8Array>,
  silence: AbortController,
): AsyncGenerator<EventSourceMessage> {
  const events: EventSourceMessage[] = [];
  const parser = createParser({ onEvent: (event) => events.push(event) });
  const decoder = new TextDecoder();
  const listen = () => setTimeout(() => silence.abort(), SILENCE_MS);
  let timer = listen();
  try {
    for await (const chunk of chunks) {
      clearTimeout(timer);
      parser.feed(decoder.decode(chunk, { stream: true }));
      yield* events.splice(0);
      timer = listen();
    }
  } finally {
    clearTimeout(timer);
  }
}
