import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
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

/** An index may have more shards than a process has descriptors, and each thread has its own share of those. */
export const MAX_DESCRIPTORS = Math.min(Math.max(Math.floor(descriptorLimit() / 32), 8), 1024);

/** This thread's open files, the one opened longest ago first. */
const descriptors = new Map<RandomAccessFile, number>();

/** A file that gives up its descriptor when others need one, and takes one again when it is read. */
export function openLocalFile(path: string): RandomAccessFile {
  const file = {
    name: path,
    size: 0,
    read: (into: Uint8Array, position: number): void =>
      explained(path, () => readFully(file, into, position)),
    close() {
      const descriptor = descriptors.get(file);
      descriptors.delete(file);
      if (descriptor !== undefined) closeSync(descriptor);
    },
  };
  file.size = explained(path, () => fstatSync(reopen(file)).size);
  return file;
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

/** Node.js has no call for it. Where there is no /proc, the usual default of macOS is the lowest in use. */
function descriptorLimit(): number {
  try {
    return Number(/^Max open files +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1'))?.[1] ?? 256);
  } catch {
    return 256;
  }
}
