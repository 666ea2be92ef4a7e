import { type Symbols, type SymbolWidth, symbolView } from '@suffixmill/core';
import { bytesOf } from '../bytes.ts';
import { MAX_WIDTH, RUN, RUN_BITS, unpack } from '../shard/packing.ts';
import type { Section } from './section.ts';

/**
 * A stored array of integers. Asking for a place that it does not have is a `corrupt_index`, since places
 * come from stored data.
 */
export interface Column<Values extends Symbols = Uint32Array> {
  readonly length: number;
  /** One entry, through the page cache. */
  get(index: number): number;
  /**
   * Entries `start` up to `end`, by default all. They go to the front of `into`, which may be shared memory,
   * or else to a new array. The result is exactly as long as the range.
   */
  read(start?: number, end?: number, into?: Values): Values;
}

/** No view of bytes may reach 4 GiB, which a whole column can pass. */
const ENTRIES_A_READ = 2 ** 26;

/** Entries of one, two or four bytes, as they are in memory. */
export class PlainColumn<Values extends Symbols> implements Column<Values> {
  readonly length: number;
  private readonly section: Section;
  private readonly width: SymbolWidth;

  constructor(section: Section, width: SymbolWidth) {
    this.length = section.bytes / width;
    this.section = section;
    this.width = width;
  }

  get(index: number): number {
    const { section, width } = this;
    if (!(index >= 0 && index < this.length)) throw section.outside();
    if (width === 4) return section.uint32(index);
    return width === 1 ? section.uint8(index) : section.uint16(index);
  }

  read(start = 0, end = this.length, into?: Values): Values {
    if (!isRange(start, end, this.length)) throw this.section.outside();
    const values = target(this.width, end - start, into);
    for (let at = 0; at < values.length; at += ENTRIES_A_READ) {
      this.section.read(bytesOf(values.subarray(at, at + ENTRIES_A_READ)), (start + at) * this.width);
    }
    return values;
  }
}

const RUNS_A_READ = 2048;
const startsBuffer = new Uint32Array(RUNS_A_READ + 1);
const wordsBuffer = new Int32Array(RUNS_A_READ * 2 * MAX_WIDTH + 2);

/** Entries in the encoding `packed64`. */
export class PackedColumn implements Column {
  readonly length: number;
  private readonly data: Section;
  private readonly starts: Section;
  private readonly units: number;

  constructor(length: number, data: Section, starts: Section) {
    this.length = length;
    this.data = data;
    this.starts = starts;
    this.units = Math.floor(data.bytes / 8);
  }

  get(index: number): number {
    if (!(index >= 0 && index < this.length)) throw this.data.outside();
    const run = index >>> RUN_BITS;
    const start = this.starts.uint32(run);
    const width = this.widthOf(start, this.starts.uint32(run + 1));
    if (width === 0) return 0;
    const bit = (index & (RUN - 1)) * width;
    const word = 2 * start + (bit >>> 5);
    const shift = bit & 31;
    let value = this.data.uint32(word) >>> shift;
    if (shift + width > 32) value |= this.data.uint32(word + 1) << (32 - shift);
    return value & ~(-1 << width);
  }

  read(start = 0, end = this.length, into?: Uint32Array): Uint32Array {
    if (!isRange(start, end, this.length)) throw this.data.outside();
    const values = target(4, end - start, into);
    for (let index = start; index < end; ) {
      const stop = Math.min(end, ((index >>> RUN_BITS) + RUNS_A_READ) * RUN);
      this.readRuns(index, stop, values, index - start);
      index = stop;
    }
    return values;
  }

  private readRuns(start: number, end: number, into: Uint32Array, at: number): void {
    const firstRun = start >>> RUN_BITS;
    const runs = Math.ceil(end / RUN) - firstRun;
    const starts = startsBuffer.subarray(0, runs + 1);
    this.starts.read(bytesOf(starts), 4 * firstRun);
    for (let run = 0; run < runs; run++) this.widthOf(starts[run], starts[run + 1]);
    this.data.read(bytesOf(wordsBuffer.subarray(0, 2 * (starts[runs] - starts[0]))), 8 * starts[0]);

    for (let run = 0, index = start; run < runs; run++) {
      const width = starts[run + 1] - starts[run];
      const skipped = index & (RUN - 1);
      const count = Math.min(RUN - skipped, end - index);
      const bit = 64 * (starts[run] - starts[0]) + skipped * width;
      unpack(wordsBuffer, bit, width, into, at + index - start, count);
      index += count;
    }
  }

  private widthOf(start: number, end: number): number {
    if (end < start || end - start > MAX_WIDTH || end > this.units) throw this.data.outside();
    return end - start;
  }
}

function isRange(start: number, end: number, length: number): boolean {
  return start >= 0 && start <= end && end <= length;
}

function target<Values extends Symbols>(width: SymbolWidth, length: number, into?: Values): Values {
  if (!into) return symbolView(width, new ArrayBuffer(length * width), 0, length) as Values;
  if (into.length < length || into.BYTES_PER_ELEMENT !== width) {
    throw new RangeError(`The buffer must hold ${length} entries of ${width} bytes.`);
  }
  return into.subarray(0, length) as Values;
}
