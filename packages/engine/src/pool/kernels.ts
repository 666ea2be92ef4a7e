import { readFileSync } from 'node:fs';

/** The address of an array in the shared memory. */
type Address = number;
type Flag = 0 | 1;

/** What kernels know besides their arguments. Arrays are of 32-bit integers unless it says otherwise. */
export interface State {
  /** Each thread's private lanes, `scratchBytes` apart. */
  scratch: Address;
  scratchBytes: number;
  laneBytes: number;

  text: Address;
  length: number;
  /** A symbol has 2^this bytes. */
  widthShift: number;
  documentEnds: Address;
  documents: number;
  /** One bit a position, set where a document starts or ends. 0 if there is only one document. */
  boundaries: Address;

  alphabetSize: number;
  /** For each thread and symbol, how many suffixes are L, S and LMS. */
  census: Address;
  codes: Address;
  buckets: Address;
  /** For each symbol, the next slot of its bucket that the running scan fills. */
  heads: Address;

  stream: Address;
  keyBits: number;
  /** For each LMS suffix in text order, its bit address in the stream, and its position. */
  lmsBits: Address;
  lmsPositions: Address;

  /** For each slot: its item, its ties (a byte), and while a giant is cut up, its next item and digit (16 bits). */
  order: Address;
  ties: Address;
  spare: Address;
  digits: Address;

  /** DC3's recursion level, its string, and the string of the level below. */
  level: number;
  names: Address;
  sampleNames: Address;
  firstHalf: number;

  inductionSlots: Address;
  leaps: Address;
  suffixArray: Address;
  lcp: Address;
  /** A shared prefix of this many symbols or more is measured in text order, in `inTextOrder`. */
  deepLength: number;
  inTextOrder: Address;
  children: Address;
  chunkRoots: Address;
  chunkShift: number;
}

/** The functions of ../../kernels, where each is described. */
export interface Kernels {
  markBoundaries(start: number, end: number): void;
  largestSymbol(start: number, end: number): number;
  leadingType(start: number, end: number): number;
  takeCensus(start: number, end: number, typeAfter: number): number;
  measure(start: number, end: number): number;
  encode(start: number, end: number, typeAfter: number, bottom: number, lmsEnd: number): number;

  chooseSplitters(
    start: number,
    end: number,
    sortKey: number,
    depth: number,
    splitters: Address,
    wanted: number,
    draws: number,
  ): number;
  countDigits(
    start: number,
    end: number,
    sortKey: number,
    depth: number,
    splitters: Address,
    splitterCount: number,
    histogram: Address,
  ): void;
  distribute(start: number, end: number, cursors: Address): void;
  copyBack(start: number, end: number): void;

  numberItems(start: number, end: number): void;
  sortByPrefix(start: number, end: number, depth: number): void;
  mayShareName(item: number, depth: number): Flag;
  nameAlike(start: number, end: number, groupStart: number): void;

  surveyGroups(start: number, end: number, slots: number, result: Address): Flag;
  inheritNames(startTriple: number, endTriple: number): void;
  nameTriples(start: number, end: number, runStart: number): void;
  mergeGroups(start: number, end: number): void;
  findNonSample(start: number, end: number): number;
  sortNonSample(start: number, end: number): void;
  mergeStripe(from: number, to: number, start: number, middle: number, end: number): void;
  writeRanks(start: number, end: number): void;

  seedDocumentEnds(start: number, end: number): void;
  seedBuckets(start: number, end: number): void;
  readBlock(start: number, end: number, isDown: Flag): number;
  countBlock(): void;
  reserve(isDown: Flag): void;
  placeReserved(isDown: Flag): void;
  placeInTurn(start: number, end: number, isDown: Flag): void;
  fillLeap(from: number, to: number, first: number, width: number, isDown: Flag): void;
  clearFlags(start: number, end: number): void;

  markShallow(start: number, end: number): void;
  compareNeighbours(start: number, end: number): void;
  sampleReaches(stride: number, reaches: Address): void;
  findReaches(start: number, end: number, atLeast: number): void;
  finishDeep(start: number, end: number): void;

  buildChunkTree(start: number, end: number): void;
  mendSpines(start: number, end: number): void;
  writeRoot(): void;
}

/** Node.js's types leave out WebAssembly, and the browser's would bring in far more than these few lines. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number; shared: true }) => SharedMemory;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

export interface SharedMemory {
  readonly buffer: SharedArrayBuffer;
  grow(pages: number): number;
}

/** What a thread needs to run the kernels. It can be posted to one. */
export interface Program {
  module: object;
  memory: SharedMemory;
}

export type Instance = Kernels & Partial<Record<keyof State | 'seat', { value: number }>>;

export const PAGE_BYTES = 2 ** 16;

/** The kernels, with a memory of their own that can grow to 4 GiB. */
export function loadProgram(): Program {
  return {
    module: new WebAssembly.Module(readFileSync(new URL('./kernels.wasm', import.meta.url))),
    memory: new WebAssembly.Memory({ initial: 1, maximum: 2 ** 32 / PAGE_BYTES, shared: true }),
  };
}

export function instantiate({ module, memory }: Program): Instance {
  return new WebAssembly.Instance(module, { env: { memory } }).exports as Instance;
}
