/** A repeat is a row of six numbers. These are their places. */
export const ROW = {
  length: 0,
  count: 1,
  documents: 2,
  /** Minus the rank of its first suffix, so that in every column more is better. */
  earliness: 3,
  /** Where one of its occurrences is. */
  shard: 4,
  position: 5,
} as const;
export const ROW_FIELDS = 6;

/** A thread's array grows by doubling, and is copied once more on its way out. */
export const BYTES_A_ROW = 3 * ROW_FIELDS * Float64Array.BYTES_PER_ELEMENT;

/** The columns that decide which of two rows comes first. No two repeats are equal in all three. */
export type RowOrder = readonly [number, number, number];

/** Positive if the row at `i` of `a` comes before the row at `j` of `b`. */
export function compareRows(order: RowOrder, a: Float64Array, i: number, b: Float64Array, j: number): number {
  return (
    a[i + order[0]] - b[j + order[0]] ||
    a[i + order[1]] - b[j + order[1]] ||
    a[i + order[2]] - b[j + order[2]]
  );
}

/** The best `limit` of the rows that it is offered, in a heap with the worst on top. */
export class Ranking {
  private readonly order: RowOrder;
  private readonly limit: number;
  private rows = new Float64Array(ROW_FIELDS);
  private size = 0;

  constructor(order: RowOrder, limit: number) {
    this.order = order;
    this.limit = limit;
  }

  /** What a row must at least have in the order's first column, to get in. */
  get threshold(): number {
    return this.size < this.limit ? 0 : this.rows[this.order[0]];
  }

  offer(row: Float64Array): void {
    if (this.size < this.limit) this.add(row);
    else if (compareRows(this.order, row, 0, this.rows, 0) > 0) this.replaceWorst(row);
  }

  /** The rows, best first. This ends the ranking. */
  sorted(): Float64Array {
    const { rows } = this;
    const end = this.size * ROW_FIELDS;
    const moved = new Float64Array(ROW_FIELDS);
    while (this.size > 1) {
      const last = --this.size * ROW_FIELDS;
      copyRow(rows, last, moved, 0);
      copyRow(rows, 0, rows, last);
      this.replaceWorst(moved);
    }
    return rows.subarray(0, end);
  }

  private add(row: Float64Array): void {
    if (this.size * ROW_FIELDS === this.rows.length) {
      const larger = new Float64Array(Math.min(2 * this.size, this.limit) * ROW_FIELDS);
      larger.set(this.rows);
      this.rows = larger;
    }
    const { rows, order } = this;
    let hole = this.size++;
    while (hole > 0) {
      const parent = (hole - 1) >>> 1;
      if (compareRows(order, row, 0, rows, parent * ROW_FIELDS) > 0) break;
      copyRow(rows, parent * ROW_FIELDS, rows, hole * ROW_FIELDS);
      hole = parent;
    }
    copyRow(row, 0, rows, hole * ROW_FIELDS);
  }

  private replaceWorst(row: Float64Array): void {
    const { rows, order } = this;
    const end = this.size * ROW_FIELDS;
    let hole = 0;
    for (let child = ROW_FIELDS; child < end; child = 2 * hole + ROW_FIELDS) {
      const sibling = child + ROW_FIELDS;
      if (sibling < end && compareRows(order, rows, child, rows, sibling) > 0) child = sibling;
      if (compareRows(order, row, 0, rows, child) < 0) break;
      copyRow(rows, child, rows, hole);
      hole = child;
    }
    copyRow(row, 0, rows, hole);
  }
}

/** The first `limit` rows of several sorted lists. */
export function* mergeRows(order: RowOrder, lists: Float64Array[], limit: number): Generator<Float64Array> {
  const heads = lists.map((rows) => ({ rows, at: 0 }));
  for (let count = 0; count < limit; count++) {
    const live = heads.filter(({ rows, at }) => at < rows.length);
    if (live.length === 0) return;
    const best = live.reduce((a, b) => (compareRows(order, a.rows, a.at, b.rows, b.at) > 0 ? a : b));
    yield best.rows.subarray(best.at, best.at + ROW_FIELDS);
    best.at += ROW_FIELDS;
  }
}

function copyRow(from: Float64Array, at: number, to: Float64Array, place: number): void {
  for (let field = 0; field < ROW_FIELDS; field++) to[place + field] = from[at + field];
}
