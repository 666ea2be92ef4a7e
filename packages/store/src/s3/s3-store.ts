import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SuffixmillError } from '@suffixmill/core';
import type { ByteRange } from '@suffixmill/corpus';
import { forEachAtOnce } from '../at-once.ts';
import { DirectoryStore } from '../directory/directory-store.ts';
import { diskFault } from '../directory/disk-errors.ts';
import { shortFile, unlessMissing } from '../errors.ts';
import { checkKey, checkPrefix, isKey } from '../key-rules.ts';
import type { Content, Store, StoredFile, TransferOptions, UnfinishedWrite } from '../store.ts';
import { parseS3Address } from './address.ts';
import { Bucket } from './bucket.ts';
import { download } from './download.ts';
import { abortUpload, PART_BYTES, PARTS_AT_ONCE, upload } from './upload.ts';

/** A store under a prefix of a bucket, on S3 or a compatible server. The bucket must exist. */
export class S3Store implements Store {
  readonly location: string;
  readonly #bucket: Bucket;
  /** Empty, or ends in a slash. */
  readonly #root: string;

  constructor(location: string) {
    const { bucket, path } = parseS3Address(location);
    const parts = path.split('/').filter(Boolean);
    if (parts.some((part) => part === '.' || part === '..')) {
      throw new SuffixmillError('invalid_argument', `${location}: write the prefix without "." and "..".`);
    }
    this.location = ['s3:/', bucket, ...parts].join('/');
    this.#bucket = new Bucket(bucket);
    this.#root = [...parts, ''].join('/');
  }

  localPath(key: string): undefined {
    checkKey(key);
  }

  async write(
    key: string | (() => string),
    content: Content,
    options: TransferOptions = {},
  ): Promise<number> {
    if (typeof key === 'string') return upload(this.#bucket, this.#path(key), content, options.signal);
    // An upload needs its key before the first byte, and S3 cannot rename.
    const folder = await mkdtemp(join(tmpdir(), 'suffixmill-')).catch(diskFault('write', tmpdir()));
    try {
      const spool = new DirectoryStore(folder);
      await spool.write('content', content, { ...options, durable: false });
      return await this.write(key(), spool.read('content'), options);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  async *read(key: string, range?: ByteRange, options?: TransferOptions): AsyncIterable<Uint8Array> {
    yield* download(this.#bucket, this.#path(key), range, options);
  }

  /** Reads several ranges at a time, since one connection to S3 is slower than a machine's network. */
  async readInto(key: string, target: Uint8Array, position = 0, options?: TransferOptions): Promise<void> {
    const parts = Math.max(1, Math.ceil(target.length / PART_BYTES));
    await forEachAtOnce(Array(parts).keys(), PARTS_AT_ONCE, async (part) => {
      let filled = part * PART_BYTES;
      const end = Math.min(filled + PART_BYTES, target.length);
      for await (const chunk of this.read(key, { start: position + filled, end: position + end }, options)) {
        target.set(chunk, filled);
        filled += chunk.length;
      }
      if (filled < end) throw shortFile(`${this.location}/${key}`, position + target.length);
    });
  }

  async stat(key: string): Promise<StoredFile | undefined> {
    const object = await this.#bucket.head(this.#path(key)).catch(unlessMissing);
    return object && { key, size: object.size, modified: object.modified };
  }

  async *list(prefix: string): AsyncIterable<StoredFile> {
    for await (const { path, size, modified } of this.#bucket.list(this.#root + checkPrefix(prefix))) {
      const key = path.slice(this.#root.length);
      if (isKey(key)) yield { key, size, modified };
    }
  }

  async remove(key: string): Promise<void> {
    await this.#bucket.call('remove', this.#path(key), (s3, object) => s3.deleteObject(object));
  }

  async *unfinishedWrites(): AsyncIterable<UnfinishedWrite> {
    for await (const { path, id, started } of this.#bucket.uploads(this.#root)) {
      const discard = (): Promise<void> => abortUpload(this.#bucket, path, id);
      yield { key: path.slice(this.#root.length), modified: started, discard };
    }
  }

  async check(): Promise<void> {
    for await (const _ of this.#bucket.list(this.#root, 1)) break;
  }

  #path(key: string): string {
    return this.#root + checkKey(key);
  }
}
