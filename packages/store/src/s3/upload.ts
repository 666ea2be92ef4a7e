import type { CompletedPart } from '@aws-sdk/client-s3';
import { forEachAtOnce } from '../at-once.ts';
import { type Content, chunksOf } from '../store.ts';
import type { Bucket } from './bucket.ts';

export const PART_BYTES = 8 * 1024 * 1024;
export const PARTS_AT_ONCE = 4;
/** S3 takes 10,000 parts. Doubling their size at this interval reaches 484 GiB with no size known beforehand. */
const PARTS_OF_ONE_SIZE = 2000;

interface Part {
  number: number;
  bytes: Buffer;
  last: boolean;
}

/** Stores `content` with one request if it is small, and in parts otherwise. Returns its size. */
export async function upload(
  bucket: Bucket,
  path: string,
  content: Content,
  signal?: AbortSignal,
): Promise<number> {
  const options = { abortSignal: signal };
  const completed: CompletedPart[] = [];
  let started: Promise<string | undefined> | undefined;
  let size = 0;

  async function send({ number: PartNumber, bytes: Body, last }: Part): Promise<void> {
    size += Body.length;
    if (PartNumber === 1 && last) {
      await bucket.call('write', path, (s3, object) => s3.putObject({ ...object, Body }, options));
      return;
    }
    // Never cancelled: without its answer, the upload could not be aborted.
    started ??= bucket.call(
      'write',
      path,
      async (s3, object) => (await s3.createMultipartUpload(object)).UploadId,
    );
    const UploadId = await started;
    const { ETag } = await bucket.call('write', path, (s3, object) =>
      s3.uploadPart({ ...object, UploadId, PartNumber, Body }, options),
    );
    completed[PartNumber - 1] = { PartNumber, ETag };
  }

  try {
    await forEachAtOnce(cutIntoParts(content, signal), PARTS_AT_ONCE, send);
    const UploadId = await started;
    if (!UploadId) return size;
    await bucket.call('write', path, (s3, object) =>
      s3.completeMultipartUpload({ ...object, UploadId, MultipartUpload: { Parts: completed } }, options),
    );
    return size;
  } catch (error) {
    // If this fails too, the first fault is the one to report, and clean-up finds the parts later.
    await Promise.allSettled([started?.then((id) => abortUpload(bucket, path, id))]);
    signal?.throwIfAborted();
    throw error;
  }
}

export async function abortUpload(bucket: Bucket, path: string, UploadId?: string): Promise<void> {
  await bucket.call('remove', path, (s3, object) =>
    s3.abortMultipartUpload({ ...object, UploadId }).catch((error: Error) => {
      if (error.name !== 'NoSuchUpload') throw error;
    }),
  );
}

/** Copies, since a part may have to be sent again after the caller has reused its chunk. */
async function* cutIntoParts(content: Content, signal?: AbortSignal): AsyncIterable<Part> {
  let number = 1;
  let bytes = Buffer.allocUnsafe(
    Math.min(PART_BYTES, content instanceof Uint8Array ? content.length : Infinity),
  );
  let filled = 0;
  for await (const chunk of chunksOf(content)) {
    signal?.throwIfAborted();
    for (let taken = 0; taken < chunk.length; ) {
      if (filled === bytes.length) {
        yield { number, bytes, last: false };
        bytes = Buffer.allocUnsafe(PART_BYTES * 2 ** Math.floor(number++ / PARTS_OF_ONE_SIZE));
        filled = 0;
      }
      const piece = chunk.subarray(taken, taken + bytes.length - filled);
      bytes.set(piece, filled);
      filled += piece.length;
      taken += piece.length;
    }
  }
  yield { number, bytes: bytes.subarray(0, filled), last: true };
}
