/**
 * Where everything lies in the one shared memory. Fresh pages are slow to touch, so the sort's arrays and the
 * finished ones take turns in the same `work` area:
 *
 *     prefixes    | names | spare | digits | tables | ties | stream, LMS bits   | order | LMS positions |
 *     DC3         | names | spare | digits | tables | ties | deeper names       | order | LMS positions |
 *     induction   | suffix array            |                                   | order | LMS positions |
 *     LCP, tree   | suffix array            | LCP array             | children, or Φ        |
 */

import type { Tuning } from './tuning.ts';
import type { ShardShape } from './types.ts';

/** Slots of the suffix array keep four flags above the position while it is induced. */
const MOST_SYMBOLS = 2 ** 28 - 1;
const ADDRESS_SPACE = 2 ** 32;

/** Symbols index tables, so larger token ids are sorted by plain SA-IS. Vocabularies in use stop near 2^18. */
export const MOST_SYMBOL_VALUES = 2 ** 19;

/** The stream starts this high, so that a key may reach below its last bit. */
export const STREAM_BOTTOM = 64;

/** Zeroes that follow each level's names, since a triple may overhang them. */
export const NAME_PADDING = 2;

const SMALL_TABLE_BYTES = 2 ** 17;
const CACHE_LINE = 64;
/** Enough for any string of 2^28 names, which shrinks by a third at each level. */
const MOST_LEVELS = 48;

/** Hands out addresses in order. Each array has a spare cache line after it, for wide loads and stores. */
export class Allocator {
  end: number;

  constructor(start: number) {
    this.end = start;
  }

  take(bytes: number): number {
    const address = this.end;
    this.end += (Math.ceil(bytes / CACHE_LINE) + 1) * CACHE_LINE;
    return address;
  }
}

export type Layout = ReturnType<typeof layOut>;
export type SortLayout = ReturnType<typeof layOutSort>;

/** The first addresses hold the words that threads signal each other through. */
export const CONTROL_BYTES = 1024;

/** What is placed before the text has been seen. `end` allows for any text of this shape. */
export function layOut(shape: ShardShape, threads: number, tuning: Tuning) {
  const { symbols, width, documents } = shape;
  const memory = new Allocator(CONTROL_BYTES);
  // The odd few cache lines keep one index from falling in the same cache set in every lane.
  const laneBytes = 16 * tuning.taskItems + 17 * CACHE_LINE;
  const scratchBytes = 3 * laneBytes + SMALL_TABLE_BYTES;
  const alphabet = mostAlphabetSize(shape);
  const fixed = {
    laneBytes,
    scratchBytes,
    scratch: memory.take(threads * scratchBytes),
    text: memory.take(symbols * width),
    documentEnds: memory.take(4 * documents),
    boundaries: documents > 1 ? memory.take(symbols / 8 + 1) : 0,
    census: memory.take(12 * alphabet * threads),
    codes: memory.take(8 * (alphabet + 1)),
    buckets: memory.take(16 * (alphabet + 1)),
    heads: memory.take(4 * alphabet),
    surveys: memory.take(12 * (symbols / tuning.taskItems + 1)),
    leaps: memory.take(4 + 12 * (symbols / tuning.blockSlots + 2)),
    chunkReaches: memory.take(4 * (symbols / tuning.taskItems + 1)),
    chunkRoots: memory.take(4 * (symbols / tuning.taskItems + 1)),
    work: memory.end,
  };
  const inductionSlots = memory.take(4 * (documents + symbols));
  const finished = {
    inductionSlots,
    suffixArray: inductionSlots + 4 * documents,
    lcp: memory.take(4 * symbols),
    children: memory.take(4 * symbols),
  };
  const sort = layOutSort({ ...fixed, ...finished }, symbols / 2, mostStreamBits(shape), tuning);
  return { ...fixed, ...finished, end: Math.max(memory.end, sort.end) };
}

/** The arrays of the sort, once the number of LMS suffixes and the length of the stream are known. */
export function layOutSort(
  layout: { work: number; lcp: number },
  items: number,
  bits: number,
  tuning: Tuning,
) {
  const memory = new Allocator(layout.work);
  const lasting = {
    names: memory.take(4 * (items + NAME_PADDING)),
    spare: memory.take(4 * items),
    digits: memory.take(2 * items),
    tables: memory.take(partitionTableBytes(items, tuning)),
    ties: memory.take(items),
    deeperNames: memory.end,
  };
  const forPrefixes = { stream: memory.take(bits / 8), lmsBits: memory.take(4 * (items + 2)) };
  const deeperNamesEnd = lasting.deeperNames + 8 * items + 3 * CACHE_LINE * MOST_LEVELS;
  const forInduction = new Allocator(Math.max(memory.end, Math.ceil(deeperNamesEnd / 16) * 16, layout.lcp));
  return {
    ...lasting,
    ...forPrefixes,
    order: forInduction.take(4 * items),
    lmsPositions: forInduction.take(4 * items),
    end: forInduction.end,
  };
}

/** A giant has at most one stripe for each `taskItems`, and its splitters take as much as a stripe's histogram. */
function partitionTableBytes(items: number, { taskItems, splitters }: Tuning): number {
  const mostGiants = (2 * items) / taskItems;
  return 2 * mostGiants * (8 * splitters + 2 * CACHE_LINE);
}

function mostAlphabetSize({ width }: ShardShape): number {
  return Math.min(2 ** (8 * width), MOST_SYMBOL_VALUES);
}

/** The code is within two bits a symbol of the entropy, and each document adds an end and its number. */
function mostStreamBits(shape: ShardShape): number {
  const ends = Math.min(shape.documents, shape.symbols);
  const meanCodeBits = Math.log2(mostAlphabetSize(shape) + 1) + 2;
  return STREAM_BOTTOM + (shape.symbols + ends) * meanCodeBits + ends * Math.ceil(Math.log2(shape.documents));
}

/** Whether a shard is within the 32-bit addresses of WebAssembly, for bytes and for the stream's bits. */
export function fitsKernels(shape: ShardShape, threads: number, tuning: Tuning): boolean {
  return (
    shape.symbols <= MOST_SYMBOLS &&
    mostStreamBits(shape) < ADDRESS_SPACE &&
    layOut(shape, threads, tuning).end < ADDRESS_SPACE
  );
}
