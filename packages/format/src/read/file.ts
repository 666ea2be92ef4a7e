import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { SuffixmillError } from '@suffixmill/core';
import { damaged } from '../checks.ts';

/** All that a reader needs of a file, wherever it is. */
export interface RandomAccessFile {
  /** What errors call it. */
  readonly name: string;
  readonly size: number;
  /** Fills all of `into` with the bytes from `position` on, or throws. */
  read(into: Uint8Array, position: number): void;
  close(): void;
}

/** An index may have more shards than a process has descriptors. */
const MAX_DESCRIPTORS = 16;

/** This thread's open files, the one opened longest ago first. */
const descriptors = new Map<RandomAccessFile, number>();

/** A file that is opened when it is read, and closed again when others need its descriptor. */
export function openLocalFile(path: string): RandomAccessFile {
  const file: RandomAccessFile = {
    name: path,
    size: explained(path, () => statSync(path).size),
    read: (into, position) => explained(path, () => readFully(file, into, position)),
    close() {
      const descriptor = descriptors.get(file);
      descriptors.delete(file);
      if (descriptor !== undefined) closeSync(descriptor);
    },
  };
  return file;
}

export function memoryFile(name: string, bytes: Uint8Array): RandomAccessFile {
  return {
    name,
    size: bytes.length,
    read(into, position) {
      if (position + into.length > bytes.length) throw damaged(name, 'it is cut short');
      into.set(bytes.subarray(position, position + into.length));
    },
    close() {},
  };
}

function readFully(file: RandomAccessFile, into: Uint8Array, position: number): void {
  const descriptor = descriptors.get(file) ?? reopen(file);
  for (let filled = 0; filled < into.length; ) {
    const bytes = readSync(descriptor, into, filled, into.length - filled, position + filled);
    if (bytes === 0) throw damaged(file.name, 'it is cut short');
    filled += bytes;
  }
}

function reopen(file: RandomAccessFile): number {
  if (descriptors.size >= MAX_DESCRIPTORS) descriptors.keys().next().value?.close();
  const descriptor = openSync(file.name, 'r');
  descriptors.set(file, descriptor);
  return descriptor;
}

function explained<Result>(path: string, access: () => Result): Result {
  try {
    return access();
  } catch (error) {
    if (error instanceof SuffixmillError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'ENOENT') throw new SuffixmillError('io_error', `${path} cannot be read: ${message}`);
    throw new SuffixmillError(
      'corrupt_index',
      `${path} is missing.\nIf the index has just been replaced, open it again. If not, build or pull it again.`,
    );
  }
}
