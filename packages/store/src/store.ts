import type { ByteRange } from '@suffixmill/corpus';
import { forEachAtOnce, SMALL_FILES_AT_ONCE } from './at-once.ts';

/** A chunk may be reused as soon as the next is asked for, and may lie in shared memory. */
export type Content = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export interface StoredFile {
  key: string;
  size: number;
  /** By the store's clock, which on S3 counts whole seconds. */
  modified: Date;
}

export interface TransferOptions {
  /** Stops the transfer, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface WriteOptions extends TransferOptions {
  /** With `false` a folder is not synced: for scratch files, which nobody reads after a power cut. */
  durable?: boolean;
}

/** What a writer has written so far, or left behind when it was killed. No reader sees it. */
export interface UnfinishedWrite {
  /** What it was to become, where the store knows. */
  key?: string;
  /** When the writer was last known to be at work. */
  modified: Date;
  discard(): Promise<void>;
}

/**
 * Files that are written once and never changed, under keys such as `shards/3f2a.shard`.
 *
 * A key that could leave the store is an `invalid_argument`. A missing file is `not_found`, a full disk or a
 * missing permission is an `io_error`, and a fault that may pass is `unavailable`.
 */
export interface Store {
  /** An absolute path or an `s3://` address. Any thread or process can open it again. */
  readonly location: string;

  /**
   * Stores `content` in bounded memory, and returns its size. The file appears whole or not at all, and is
   * durable once this resolves. An error that `content` throws is passed on as it is.
   *
   * Writers of one key must mean the same thing by it: if they race, one of them wins whole.
   * A function as `key` is called once the content has ended, so that it can be the content's hash. On S3 such
   * content passes through a local temporary file.
   */
  write(key: string | (() => string), content: Content, options?: WriteOptions): Promise<number>;

  /** Streams a file, or as much of `range` as it has. The chunks are the caller's, who may stop early. */
  read(key: string, range?: ByteRange, options?: TransferOptions): AsyncIterable<Uint8Array>;

  /** Fills all of `target` with the bytes from `position` on. A file that ends sooner is a `corrupt_index`. */
  readInto(key: string, target: Uint8Array, position?: number, options?: TransferOptions): Promise<void>;

  /** A file's size and time, or undefined if there is none. It sees every write that has resolved. */
  stat(key: string): Promise<StoredFile | undefined>;

  /** The files whose keys start with `prefix`, in key order. It sees every write that has resolved. */
  list(prefix: string): AsyncIterable<StoredFile>;

  /** Removes a file. One that is not there is no error. */
  remove(key: string): Promise<void>;

  /** Where a file can be read in place, whether or not it exists yet. Undefined if the store is remote. */
  localPath(key: string): string | undefined;

  unfinishedWrites(): AsyncIterable<UnfinishedWrite>;

  /** Resolves if the store can be reached and listed. It writes nothing, and a folder need not exist yet. */
  check(): Promise<void>;
}

/** The whole of a small file. */
export async function readWhole(store: Store, key: string): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of store.read(key)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export async function listAll(store: Store, prefix: string): Promise<StoredFile[]> {
  const files: StoredFile[] = [];
  for await (const file of store.list(prefix)) files.push(file);
  return files;
}

/** Removes every file whose key starts with `prefix`. */
export async function removeAll(store: Store, prefix: string): Promise<void> {
  await forEachAtOnce(store.list(prefix), SMALL_FILES_AT_ONCE, ({ key }) => store.remove(key));
}

export function chunksOf(content: Content): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
  return content instanceof Uint8Array ? [content] : content;
}
