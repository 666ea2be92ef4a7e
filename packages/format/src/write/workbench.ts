import { readFileSync } from 'node:fs';

type Address = number;

/** The functions of ../../kernels, where each is described. */
interface Kernels {
  pack(values: Address, runs: number, packed: Address, starts: Address): void;
  leastPositions(leaves: Address, count: number, minima: Address): void;
  mapStretches(documents: Address, symbols: number, stretches: Address, shift: number): void;
  leastPrevious(
    leaves: Address,
    count: number,
    minima: Address,
    leaf: number,
    stretches: Address,
    shift: number,
  ): void;
  memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
}

/** Node.js's types leave out WebAssembly. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

const PAGE_BYTES = 2 ** 16;

/** A piece takes under a millisecond, and stays in the processor's cache from one loop to the next. */
export const PIECE_ENTRIES = 2 ** 18;

let compiled: object | undefined;

/** The writer's kernels, with a small memory of their own that a shard's arrays pass through piece by piece. */
export class Workbench {
  readonly kernels: Kernels;
  /** Each has room for a piece. */
  readonly input: Address;
  readonly output: Address;

  constructor() {
    compiled ??= new WebAssembly.Module(readFileSync(new URL('./format.wasm', import.meta.url)));
    this.kernels = new WebAssembly.Instance(compiled).exports;
    this.input = this.allocate(PIECE_ENTRIES);
    this.output = this.allocate(PIECE_ENTRIES);
  }

  /** Room for `entries` integers, all zero. Views that were made before are no longer valid. */
  allocate(entries: number): Address {
    return PAGE_BYTES * this.kernels.memory.grow(Math.ceil((4 * entries) / PAGE_BYTES));
  }

  integers(address: Address, entries: number): Uint32Array {
    return new Uint32Array(this.kernels.memory.buffer, address, entries);
  }

  /** Copies each piece of `values` to `input` in turn, and pads the last to a whole number of `unit`s. */
  *pieces(values: Uint32Array, unit: number, padding: number): Iterable<Piece> {
    for (let first = 0; first < values.length; first += PIECE_ENTRIES) {
      const count = Math.min(PIECE_ENTRIES, values.length - first);
      const units = Math.ceil(count / unit);
      const input = this.integers(this.input, units * unit);
      input.set(values.subarray(first, first + count));
      input.fill(padding, count);
      yield { first, count, units };
    }
  }
}

interface Piece {
  first: number;
  count: number;
  units: number;
}
