import { randomUUID } from 'node:crypto';
import { open, readdir, rm, rmdir, stat, unlink } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { ByteRange } from '@suffixmill/corpus';
import { shortFile } from '../errors.ts';
import { checkKey, checkPrefix, isKey } from '../key-rules.ts';
import {
  type Content,
  chunksOf,
  type Store,
  type StoredFile,
  type TransferOptions,
  type UnfinishedWrite,
  type WriteOptions,
} from '../store.ts';
import { absentOrFault, diskFault } from './disk-errors.ts';
import { PendingFile } from './pending-file.ts';

/** Inside the store, so that a rename never crosses disks. No key can name it. */
const UNFINISHED = '.unfinished';
const CHUNK_BYTES = 1024 * 1024;
/** One system call moves less than 2 GiB, and cannot be cancelled. */
const MAX_TRANSFER_BYTES = 32 * 1024 * 1024;

interface DirectoryWriteOptions extends WriteOptions {
  /** Sees the whole file before anyone else can, and refuses it by rejecting. */
  inspect?(path: string): Promise<unknown>;
}

/** A store in a local or network folder, which the first write creates. */
export class DirectoryStore implements Store {
  readonly location: string;

  constructor(folder: string) {
    this.location = resolve(folder);
  }

  localPath(key: string): string {
    return join(this.location, checkKey(key));
  }

  async write(
    key: string | (() => string),
    content: Content,
    options: DirectoryWriteOptions = {},
  ): Promise<number> {
    const pathNow = (): string => this.localPath(typeof key === 'string' ? key : key());
    const fault = diskFault('write', typeof key === 'string' ? pathNow() : this.location);
    const temporary = join(this.location, UNFINISHED, randomUUID());
    const file = await PendingFile.create(temporary, options.durable ?? true).catch(fault);
    try {
      for await (const chunk of chunksOf(content)) {
        for (let start = 0; start < chunk.length; start += MAX_TRANSFER_BYTES) {
          options.signal?.throwIfAborted();
          await file.append(chunk.subarray(start, start + MAX_TRANSFER_BYTES)).catch(fault);
        }
      }
      await options.inspect?.(temporary);
      options.signal?.throwIfAborted();
      await file.commit(pathNow()).catch(fault);
      return file.size;
    } catch (error) {
      await file.discard();
      throw error;
    }
  }

  async *read(key: string, range?: ByteRange, { signal }: TransferOptions = {}): AsyncIterable<Uint8Array> {
    const path = this.localPath(key);
    const fault = diskFault('read', path);
    const file = await open(path).catch(fault);
    try {
      const end = Math.min(range?.end ?? Infinity, (await file.stat().catch(fault)).size);
      for (let position = range?.start ?? 0; position < end; ) {
        signal?.throwIfAborted();
        const chunk = Buffer.allocUnsafeSlow(Math.min(CHUNK_BYTES, end - position));
        const { bytesRead } = await file.read(chunk, 0, chunk.length, position).catch(fault);
        if (bytesRead === 0) throw shortFile(path, end);
        position += bytesRead;
        yield chunk.subarray(0, bytesRead);
      }
    } finally {
      await file.close();
    }
  }

  async readInto(
    key: string,
    target: Uint8Array,
    position = 0,
    { signal }: TransferOptions = {},
  ): Promise<void> {
    const path = this.localPath(key);
    const fault = diskFault('read', path);
    const file = await open(path).catch(fault);
    try {
      for (let done = 0; done < target.length; ) {
        signal?.throwIfAborted();
        const part = target.subarray(done, done + MAX_TRANSFER_BYTES);
        const { bytesRead } = await file.read(part, 0, part.length, position + done).catch(fault);
        if (bytesRead === 0) throw shortFile(path, position + target.length);
        done += bytesRead;
      }
    } finally {
      await file.close();
    }
  }

  async stat(key: string): Promise<StoredFile | undefined> {
    const path = this.localPath(key);
    const stats = await stat(path).catch(absentOrFault('read', path));
    return stats?.isFile() ? { key, size: stats.size, modified: stats.mtime } : undefined;
  }

  async *list(prefix: string): AsyncIterable<StoredFile> {
    const parent = checkPrefix(prefix).slice(0, prefix.lastIndexOf('/') + 1);
    const folder = join(this.location, parent);
    const entries =
      (await readdir(folder, { withFileTypes: true }).catch(absentOrFault('list', folder))) ?? [];
    // With its slash, a folder sorts where its files do.
    const children = entries
      .filter(({ name }) => isKey(parent + name) && (parent + name).startsWith(prefix))
      .map((entry) => parent + entry.name + (entry.isDirectory() ? '/' : ''))
      .sort();
    for (const child of children) {
      if (child.endsWith('/')) {
        yield* this.list(child);
      } else {
        const file = await this.stat(child);
        if (file) yield file;
      }
    }
  }

  async remove(key: string): Promise<void> {
    const path = this.localPath(key);
    await unlink(path).catch(absentOrFault('remove', path));
    // As in a bucket, a folder exists only while it holds a file. `rmdir` refuses any other.
    for (let folder = dirname(path); folder !== this.location; folder = dirname(folder)) {
      const [{ status }] = await Promise.allSettled([rmdir(folder)]);
      if (status === 'rejected') break;
    }
  }

  async *unfinishedWrites(): AsyncIterable<UnfinishedWrite> {
    const folder = join(this.location, UNFINISHED);
    for (const name of (await readdir(folder).catch(absentOrFault('list', folder))) ?? []) {
      const path = join(folder, name);
      const stats = await stat(path).catch(absentOrFault('read', path));
      const discard = (): Promise<void> => rm(path, { force: true }).catch(diskFault('remove', path));
      if (stats) yield { modified: stats.mtime, discard };
    }
  }

  async check(): Promise<void> {
    await readdir(this.location).catch(absentOrFault('list', this.location));
  }
}
