import type { IncomingMessage } from 'node:http';
import { SuffixmillError } from '@suffixmill/core';
import type { ByteRange } from '@suffixmill/corpus';
import type { TransferOptions } from '../store.ts';
import { type Bucket, SILENCE_MS } from './bucket.ts';
import { s3Fault, statusOf } from './s3-errors.ts';

const MAX_FRUITLESS_TRIES = 4;
const RANGE_NOT_SATISFIABLE = 416;

export interface DownloadOptions extends TransferOptions {
  /** Fail with `conflict` unless the object still has this tag. */
  etag?: string;
}

/** Streams an object. A body that breaks is resumed where it stopped, and only ever from the same object. */
export async function* download(
  bucket: Bucket,
  path: string,
  { start, end }: ByteRange = { start: 0, end: Infinity },
  { signal, etag }: DownloadOptions = {},
): AsyncIterable<Uint8Array> {
  // HTTP cannot ask for an empty range, but a missing object must still be reported.
  if (start >= end) await bucket.head(path);
  for (let position = start, fruitless = 0; position < end; ) {
    const whole = position === 0 && end === Infinity;
    const Range = whole ? undefined : `bytes=${position}-${end === Infinity ? '' : end - 1}`;
    const response = await bucket
      .call('read', path, (s3, object) =>
        s3.getObject({ ...object, Range, IfMatch: etag }, { abortSignal: signal }),
      )
      .catch((error: Error) => {
        signal?.throwIfAborted();
        if (statusOf(error.cause) !== RANGE_NOT_SATISFIABLE) throw error;
      });
    if (!response) return;
    etag = response.ETag;
    const body = response.Body as IncomingMessage;
    if (Range && !response.ContentRange) {
      body.destroy();
      const message = `cannot read ${bucket.address(path)}: the server, or a proxy before it, ignores byte ranges.`;
      throw new SuffixmillError('io_error', message);
    }
    // The SDK's own time limit ends with the headers.
    if (!body.complete) body.setTimeout(SILENCE_MS, () => body.destroy(new Error('the download stalled')));
    try {
      for await (const chunk of body) {
        signal?.throwIfAborted();
        position += chunk.length;
        fruitless = 0;
        yield chunk;
      }
      return;
    } catch (error) {
      signal?.throwIfAborted();
      if (++fruitless === MAX_FRUITLESS_TRIES) throw s3Fault(error, 'read', bucket.address(path));
    }
  }
}
