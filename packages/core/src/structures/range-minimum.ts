/**
 * Range minimum after Fischer and Heun. Where the minimum of a range inside a block lies depends only on the shape of
 * the block's Cartesian tree, so all blocks of one shape share a table of answers. Whole blocks are looked up among the
 * blocks' minima in the same way, and only the n / 64 minima of those get a sparse table, which is then linear in size.
 */

const BLOCK_BITS = 3;
const BLOCK = 1 << BLOCK_BITS;
const IN_BLOCK = BLOCK - 1;
/** The Catalan number of `BLOCK`. */
const SHAPES = 1430;

interface Minima {
  /** The index of the leftmost minimum of `first..last`, both included. */
  find(first: number, last: number): number;
}

/** O(n) time to build, about 2 bytes a value, and O(1) a query. The values must not change. */
export class RangeMinimum implements Minima {
  readonly #values: Uint32Array;
  readonly #shapes: Uint16Array;
  readonly #answers: Uint8Array;
  readonly #blocks: Minima;

  constructor(values: Uint32Array, levels = 2) {
    shapeTable ??= new ShapeTable();
    const blocks = Math.ceil(values.length / BLOCK);
    const minima = new Uint32Array(blocks);
    this.#values = values;
    this.#shapes = new Uint16Array(blocks);
    this.#answers = shapeTable.answers;
    for (let block = 0; block < blocks; block++) {
      this.#shapes[block] = shapeTable.shapeOf(values, block * BLOCK);
      minima[block] = values[this.#inBlock(block, 0, IN_BLOCK)];
    }
    this.#blocks = levels > 1 ? new RangeMinimum(minima, levels - 1) : new SparseTable(minima);
  }

  find(first: number, last: number): number {
    const values = this.#values;
    const firstBlock = first >>> BLOCK_BITS;
    const lastBlock = last >>> BLOCK_BITS;
    if (firstBlock === lastBlock) return this.#inBlock(firstBlock, first & IN_BLOCK, last & IN_BLOCK);
    let best = this.#inBlock(firstBlock, first & IN_BLOCK, IN_BLOCK);
    if (lastBlock - firstBlock > 1) {
      best = lesser(
        values,
        best,
        this.#inBlock(this.#blocks.find(firstBlock + 1, lastBlock - 1), 0, IN_BLOCK),
      );
    }
    return lesser(values, best, this.#inBlock(lastBlock, 0, last & IN_BLOCK));
  }

  #inBlock(block: number, first: number, last: number): number {
    return block * BLOCK + this.#answers[(this.#shapes[block] * BLOCK + first) * BLOCK + last];
  }
}

const lesser = (values: Uint32Array, left: number, right: number): number =>
  values[right] < values[left] ? right : left;

/** Numbers the shapes as they turn up, and works out the answers for each from the first block that has it. */
class ShapeTable {
  readonly answers = new Uint8Array((SHAPES + 1) * BLOCK * BLOCK);
  readonly #numbers = new Uint16Array(1 << (2 * BLOCK - 1));
  readonly #spine = new Uint32Array(BLOCK);
  #count = 0;

  shapeOf(values: Uint32Array, start: number): number {
    // Building the Cartesian tree takes pushes (1) and pops (0), whose order identifies it. Past the end, nothing pops.
    const spine = this.#spine;
    let signature = 0;
    for (let i = start, height = 0; i < start + BLOCK; i++) {
      const value = i < values.length ? values[i] : 0xffffffff;
      for (; height > 0 && spine[height - 1] > value; height--) signature <<= 1;
      spine[height++] = value;
      signature = (signature << 1) | 1;
    }
    this.#numbers[signature] ||= this.#add(values.subarray(start, start + BLOCK));
    return this.#numbers[signature];
  }

  #add(block: Uint32Array): number {
    const shape = ++this.#count;
    for (let first = 0; first < BLOCK; first++) {
      for (let last = first, best = first; last < BLOCK; last++) {
        if (last < block.length) best = lesser(block, best, last);
        this.answers[(shape * BLOCK + first) * BLOCK + last] = best;
      }
    }
    return shape;
  }
}

let shapeTable: ShapeTable | undefined;

/** Row r holds the minimum of each range of 2^r values, and two such ranges cover any other. */
class SparseTable implements Minima {
  readonly #values: Uint32Array;
  readonly #rows: Uint32Array[];

  constructor(values: Uint32Array) {
    this.#values = values;
    this.#rows = [values.map((_, i) => i)];
    for (let half = 1; 2 * half <= values.length; half *= 2) {
      const halves = this.#rows[this.#rows.length - 1];
      const row = new Uint32Array(halves.length - half);
      for (let i = 0; i < row.length; i++) row[i] = lesser(values, halves[i], halves[i + half]);
      this.#rows.push(row);
    }
  }

  find(first: number, last: number): number {
    const power = 31 - Math.clz32(last - first + 1);
    const row = this.#rows[power];
    return lesser(this.#values, row[first], row[last + 1 - (1 << power)]);
  }
}
