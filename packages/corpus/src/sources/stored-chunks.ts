import { asBuffer } from '../bytes/byte-buffer.ts';
import type { Chunks } from '../bytes/chunks.ts';
import type { Reading } from '../reading.ts';
import type { ByteRange, Source } from './source.ts';

/** A source's bytes, counted as progress, with the system's errors put in our words. */
export async function* storedChunks(source: Source, reading: Reading, range?: ByteRange): Chunks {
  if (range && range.start >= range.end) return;
  const { signal } = reading.settings;
  try {
    const chunks = source.open(range, reading.corpus.buffers);
    for await (const chunk of signal && source.size === undefined ? untilAborted(chunks, signal) : chunks) {
      reading.corpus.bytesRead += chunk.length;
      if (chunk.length > 0) yield asBuffer(chunk);
    }
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    const cause = error.message.replace(/^\w+: |, \w+( '.*')?$/gs, '');
    throw reading.error(undefined, `cannot be read (${cause}).`, 'io_error');
  }
}

/** A pipe may stay silent for ever, and stopping must not wait for it. */
async function* untilAborted(
  chunks: AsyncIterable<Uint8Array>,
  signal: AbortSignal,
): AsyncIterable<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  let interrupt: (reason: unknown) => void = () => {};
  const onAbort = (): void => interrupt(signal.reason);
  signal.addEventListener('abort', onAbort);
  try {
    for (;;) {
      signal.throwIfAborted();
      const next = await new Promise<IteratorResult<Uint8Array>>((resolve, reject) => {
        interrupt = reject;
        iterator.next().then(resolve, reject);
      });
      if (next.done) return;
      yield next.value;
    }
  } finally {
    signal.removeEventListener('abort', onAbort);
    const closing = iterator.return?.();
    if (signal.aborted) closing?.catch(() => {});
    else await closing;
  }
}
