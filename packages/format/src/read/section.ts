import { crc32 } from 'node:zlib';
import type { SuffixmillError } from '@suffixmill/core';
import { damaged } from '../checks.ts';
import { BLOCK_BITS, BLOCK_BYTES, checksumBytes, type SectionEntry } from '../shard/layout.ts';
import type { RandomAccessFile } from './file.ts';
import type { PageCache } from './page-cache.ts';

/** A read this long goes straight to the caller's buffer, and leaves the cache to the searches. */
const DIRECT_BYTES = 4 * BLOCK_BYTES;

/** Checked while it is still in the processor's cache. */
const CHUNK_BYTES = 2 ** 19;

const blockBuffer = new Uint8Array(BLOCK_BYTES);

/** One section of a shard file. No byte leaves it before its block has passed its checksum. */
export class Section {
  readonly bytes: number;
  private readonly file: RandomAccessFile;
  private readonly entry: SectionEntry;
  private readonly cache: PageCache;
  private readonly firstPage: number;
  /** The checksums are read as a section too. They need none of their own: a wrong one fails its block. */
  private readonly checksums: Section | undefined;

  constructor(file: RandomAccessFile, entry: SectionEntry, cache: PageCache, isChecked = true) {
    this.bytes = entry.bytes;
    this.file = file;
    this.entry = entry;
    this.cache = cache;
    this.firstPage = cache.reserve(entry.bytes);
    const sums = { ...entry, offset: entry.offset + entry.bytes, bytes: checksumBytes(entry.bytes) };
    this.checksums = isChecked ? new Section(file, sums, cache, false) : undefined;
  }

  // These three trust `index` to lie within the section.

  uint8(index: number): number {
    return this.cache.bytes[(this.slotOf(index >>> 12) << 12) | (index & 4095)];
  }

  uint16(index: number): number {
    return this.cache.halves[(this.slotOf(index >>> 11) << 11) | (index & 2047)];
  }

  uint32(index: number): number {
    return this.cache.words[(this.slotOf(index >>> 10) << 10) | (index & 1023)];
  }

  /** Fills `into` with the bytes from `start` on. */
  read(into: Uint8Array, start: number): void {
    if (!(start >= 0 && start + into.length <= this.bytes)) throw this.outside();
    for (let filled = 0; filled < into.length; ) {
      const block = Math.floor((start + filled) / BLOCK_BYTES);
      const skipped = (start + filled) % BLOCK_BYTES;
      const left = into.length - filled;
      if (skipped === 0 && left >= DIRECT_BYTES) {
        const length = Math.min(CHUNK_BYTES, left - (left % BLOCK_BYTES));
        this.readBlocks(into.subarray(filled, filled + length), block);
        filled += length;
      } else {
        const from = (this.slotOf(block) << BLOCK_BITS) + skipped;
        const length = Math.min(left, BLOCK_BYTES - skipped);
        into.set(this.cache.bytes.subarray(from, from + length), filled);
        filled += length;
      }
    }
  }

  /** For a place that stored data points to, but that the section does not have. */
  outside(): SuffixmillError {
    return damaged(this.file.name, `something points outside its section "${this.entry.name}"`);
  }

  private slotOf(block: number): number {
    const slot = this.cache.find(this.firstPage + block);
    return slot >= 0 ? slot : this.load(block);
  }

  private load(block: number): number {
    const length = Math.min(BLOCK_BYTES, this.bytes - block * BLOCK_BYTES);
    // Loading the block's checksum uses the same buffer, so that comes first.
    this.checksums?.uint32(block);
    const content = length === BLOCK_BYTES ? blockBuffer : blockBuffer.subarray(0, length);
    this.readBlocks(content, block);
    return this.cache.insert(this.firstPage + block, content);
  }

  private readBlocks(into: Uint8Array, firstBlock: number): void {
    this.file.read(into, this.entry.offset + firstBlock * BLOCK_BYTES);
    if (!this.checksums) return;
    for (let at = 0, block = firstBlock; at < into.length; at += BLOCK_BYTES, block++) {
      if (crc32(into.subarray(at, at + BLOCK_BYTES)) !== this.checksums.uint32(block)) {
        throw badBlock(this.file.name, this.entry, block);
      }
    }
  }
}

export function badBlock(file: string, { name, offset }: SectionEntry, block: number): SuffixmillError {
  return damaged(file, `the block at byte ${offset + block * BLOCK_BYTES} (in "${name}") fails its checksum`);
}
