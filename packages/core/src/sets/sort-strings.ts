import { splitPriority } from '../build/child-table.ts';
import { checkSequences, type JoinedText, joinTexts, type Sequence } from '../text/input.ts';
import { DOCUMENT_END } from '../walk/walk.ts';

/**
 * A sorted copy of a list, by symbol, as `<` orders strings. Equal ones are all kept. O(T + k log k) expected time
 * for k texts of T symbols in all; it needs a copy of them and 16 bytes each.
 */
export function sortStrings<T extends Sequence>(strings: Iterable<T>): T[] {
  const texts = checkSequences('strings', strings);
  return Array.from(sortDocuments(joinTexts(texts)).order, (document) => texts[document]);
}

/**
 * The documents in order, and how many symbols each shares with the one before; an equal one shares all.
 * Bentley and Sedgewick's three-way radix quicksort, which walks a trie without building it.
 */
export function sortDocuments({ text, documentEnds }: JoinedText): { order: Uint32Array; lcp: Uint32Array } {
  const order = documentEnds.map((_, document) => document);
  const lcp = new Uint32Array(order.length);
  // Each document's symbol at the depth of its range. It is read once, and then moves with the document.
  const keys = new Float64Array(order.length);
  const readKeys = (start: number, end: number, depth: number): void => {
    for (let i = start; i < end; i++) {
      const position = (order[i] > 0 ? documentEnds[order[i] - 1] : 0) + depth;
      keys[i] = position < documentEnds[order[i]] ? text[position] : DOCUMENT_END;
    }
  };

  readKeys(0, order.length, 0);
  const pending = order.length > 1 ? [0, order.length, 0] : [];
  for (let round = 1; pending.length > 0; round++) {
    const depth = pending.pop() as number;
    const end = pending.pop() as number;
    const start = pending.pop() as number;
    const pivot = keys[start + (splitPriority(round) % (end - start))];
    const { low, high } = partition(keys, order, start, end, pivot);
    if (low > start) lcp[low] = depth;
    if (high < end) lcp[high] = depth;
    if (low - start > 1) pending.push(start, low, depth);
    if (end - high > 1) pending.push(high, end, depth);
    if (high - low === 1) continue;
    if (pivot === DOCUMENT_END) {
      lcp.fill(depth, low + 1, high);
    } else {
      readKeys(low, high, depth + 1);
      pending.push(low, high, depth + 1);
    }
  }
  return { order, lcp };
}

/** Leaves the keys that equal `pivot` at `low..high`, with the lesser before them and the greater after. */
function partition(keys: Float64Array, order: Uint32Array, start: number, end: number, pivot: number) {
  let low = start;
  let high = end;
  for (let i = start; i < high; ) {
    const key = keys[i];
    if (key === pivot) {
      i++;
      continue;
    }
    const slot = key < pivot ? low++ : --high;
    const document = order[i];
    keys[i] = keys[slot];
    order[i] = order[slot];
    keys[slot] = key;
    order[slot] = document;
    if (key < pivot) i++;
  }
  return { low, high };
}
