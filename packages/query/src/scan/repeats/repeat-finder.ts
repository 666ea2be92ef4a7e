import type { Slice } from '../order/slices.ts';
import { FIELDS, LCP, LENGTH, POSITION, SHARD } from '../order/suffix-stream.ts';
import type { LoadedShard } from '../run/loaded-shard.ts';
import type { Tally } from '../run/tally.ts';
import { OpenNodes } from './open-nodes.ts';
import { compareRows, Ranking, ROW, ROW_FIELDS, type RowOrder } from './ranking.ts';
import { NOTHING, type WholeStrings } from './whole-strings.ts';

export interface RepeatSearch {
  minLength: number;
  /** With 1, a string that occurs once counts as a repeat too. */
  minCount: number;
  minDocuments: number;
  order: RowOrder;
  limit: number;
  /** Only rows that come after this one are wanted. */
  after?: Float64Array;
  /** How many nodes a thread has room for on its path. */
  mostOpenNodes: number;
}

/**
 * Finds the best maximal repeats, by walking the suffix tree of the whole corpus bottom-up as its leaves go by.
 *
 * A node's string cannot grow to the right without losing an occurrence. It cannot grow to the left either if two
 * neighbouring leaves under it follow different symbols. Its documents are its leaves less its duplicates, by Hui's
 * method: a leaf is a duplicate in every node that also holds the previous leaf of its document.
 *
 * An LCP too short for any repeat that could still be wanted is taken as 0. That changes no deeper node, and leaves
 * most suffixes directly under the root, where they cost nothing.
 */
export class RepeatFinder implements Tally<Float64Array> {
  /** Keeps the reads of `fetchStarts` from being optimised away. */
  fetched = 0;
  private readonly shards: LoadedShard[];
  private readonly strings: WholeStrings;
  private readonly search: RepeatSearch;
  private readonly ranking: Ranking;
  private readonly path: OpenNodes;
  private readonly row = new Float64Array(ROW_FIELDS);
  /** For each document of each shard, 1 + the rank of its latest leaf, or 0. */
  private readonly latestLeaves: Float64Array[];
  private minLength: number;
  private minCount: number;
  /** The rank of the leaf that comes next, and where the one before it is. */
  private rank = 0;
  private shard = 0;
  private position = 0;
  /** What the latest leaf follows, and the rank of the latest leaf that follows something else than its neighbour. */
  private context = NOTHING;
  private contextChange = 0;

  constructor(shards: LoadedShard[], strings: WholeStrings, search: RepeatSearch) {
    this.shards = shards;
    this.strings = strings;
    this.search = search;
    this.ranking = new Ranking(search.order, search.limit);
    this.path = new OpenNodes(search.mostOpenNodes);
    this.latestLeaves = shards.map(({ documents }) => new Float64Array(documents.ends.length));
    this.minLength = search.minLength;
    this.minCount = search.minCount;
  }

  startSlice({ rank }: Slice): void {
    this.rank = this.contextChange = rank;
  }

  take(batch: Int32Array, size: number): void {
    const { path, strings } = this;
    const wantsLeaves = this.search.minCount === 1;
    this.fetchStarts(batch, size);
    for (let i = 0; i < size; i += FIELDS) {
      const shard = batch[i + SHARD];
      const position = batch[i + POSITION];
      let lcp = batch[i + LCP];
      if (lcp >= this.minLength) lcp = strings.length(shard, position, lcp);
      if (lcp >= this.minLength) this.addLeaf(shard, position, lcp);
      else if (path.depth > 0) this.climbTo(0);
      this.shard = shard;
      this.position = position;
      if (wantsLeaves && batch[i + LENGTH] >= this.minLength) {
        this.offer(strings.length(shard, position, batch[i + LENGTH]), 1, 1, this.rank);
      }
      this.rank++;
    }
  }

  endSlice(): void {
    this.climbTo(0);
  }

  result(): Float64Array {
    return this.ranking.sorted();
  }

  /** The text is read around the start of each leaf that is added. Reading it here lets the cache misses overlap. */
  private fetchStarts(batch: Int32Array, size: number): void {
    const { shards, minLength } = this;
    let fetched = 0;
    for (let i = 0; i < size; i += FIELDS) {
      if (batch[i + LCP] >= minLength) fetched ^= shards[batch[i + SHARD]].text[batch[i + POSITION]];
    }
    this.fetched = fetched & 0xff;
  }

  /** Adds a leaf that shares `lcp` symbols, at least one, with the leaf before it. */
  private addLeaf(shard: number, position: number, lcp: number): void {
    const { path, rank } = this;
    // The leaf before was passed over, when it seemed to hang from the root.
    if (path.depth === 0) this.note(this.shard, this.position, rank - 1);
    if (lcp > path.depth) path.push(lcp, rank - 1);
    else this.climbTo(lcp);
    const previous = this.note(shard, position, rank);
    // A later rank is left over from a slice that this thread took earlier.
    if (previous < rank) path.addDuplicateOf(previous);
  }

  /** Notes what a leaf follows, and returns the rank of the previous leaf of its document, or -1. */
  private note(shard: number, position: number, rank: number): number {
    const { documents } = this.shards[shard];
    const document = documents.documentAt(position);
    const context = this.strings.before(shard, position, document === 0 ? 0 : documents.ends[document - 1]);
    if (context !== this.context || context === NOTHING) this.contextChange = rank;
    this.context = context;
    const latest = this.latestLeaves[shard];
    const previous = latest[document] - 1;
    latest[document] = rank + 1;
    return previous;
  }

  /** Closes the nodes that are deeper than `depth`, and leaves one of that depth open. */
  private climbTo(depth: number): void {
    const { path, rank } = this;
    while (path.depth > depth) {
      const { depth: length, first, duplicates } = path;
      path.pop();
      if (this.contextChange > first) this.offer(length, rank - first, rank - first - duplicates, first);
      if (path.depth < depth) path.push(depth, first);
      path.addDuplicates(duplicates);
    }
  }

  /** Offers a string that occurs at the latest leaf. */
  private offer(length: number, count: number, documents: number, first: number): void {
    const { row, ranking } = this;
    const { order, after, minDocuments } = this.search;
    if (length < this.minLength || count < this.minCount || documents < minDocuments) return;
    row[ROW.length] = length;
    row[ROW.count] = count;
    row[ROW.documents] = documents;
    row[ROW.earliness] = -first;
    row[ROW.shard] = this.shard;
    row[ROW.position] = this.position;
    if (after && compareRows(order, after, 0, row, 0) <= 0) return;
    ranking.offer(row);
    if (order[0] === ROW.length) this.minLength = Math.max(this.minLength, ranking.threshold | 0);
    else this.minCount = Math.max(this.minCount, ranking.threshold);
  }
}
