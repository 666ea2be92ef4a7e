import type { Shard } from '@suffixmill/format';
import { pageOptions, wholeOption } from '../check-options.ts';
import type { OpenedIndex } from '../opened-index.ts';
import { sum } from '../sum.ts';
import type { Hit, Pattern, SearchOptions, SearchResult } from '../types.ts';
import { fieldsOf } from './documents.ts';
import { type Locus, locatorOf, otherFormOf, totalOf } from './occurrences.ts';
import { firstPositions } from './pyramids.ts';

const DEFAULT_CONTEXT = 40;

/** A result whose hits are read as they are asked for. */
export type LazySearch = Omit<SearchResult, 'hits'> & { hits: Iterable<Hit> };

export function search(index: OpenedIndex, pattern: Pattern, options: SearchOptions): LazySearch {
  const context = wholeOption('context', options.context ?? DEFAULT_CONTEXT);
  const page = pageOptions(options);
  const locate = locatorOf(index, pattern, options);
  const lociByShard = index.manifest.shards.map((_, shard) => locate(shard));

  function* hits(): Generator<Hit> {
    // The page, counted from the first hit of the shard at hand.
    let [first, end] = [page.skip, page.skip + page.limit];
    for (const [shard, loci] of lociByShard.entries()) {
      const total = totalOf(loci);
      if (first < total && end > 0) {
        const read = hitReader(index, shard, context);
        for (const key of firstHits(index.shard(shard), loci, end).subarray(Math.max(first, 0))) {
          yield read(Math.floor(key / loci.length), loci[key % loci.length]);
        }
      }
      first -= total;
      end -= total;
    }
  }

  const count = totalOf(lociByShard.flat());
  return { count, hits: hits(), ...(count === 0 && otherFormOf(index, pattern, options)) };
}

/** The first `wanted` hits in order, each as its position times the number of loci, plus its locus. */
function firstHits(shard: Shard, loci: Locus[], wanted: number): Uint32Array | Float64Array {
  const lists = loci.map((locus) => firstPositions(shard, locus, wanted));
  if (lists.length === 1) return lists[0];
  const keys = new Float64Array(sum(lists, (list) => list.length));
  let filled = 0;
  for (const [locus, positions] of lists.entries()) {
    for (const position of positions) keys[filled++] = position * loci.length + locus;
  }
  return keys.sort().subarray(0, wanted);
}

/** Hits come in order, so each document's name and fields are read once. */
function hitReader(
  index: OpenedIndex,
  number: number,
  context: number,
): (position: number, locus: Locus) => Hit {
  const { alphabet } = index;
  const shard = index.shard(number);
  const documentAround = (position: number) => {
    const local = shard.documentAt(position);
    return {
      document: index.firstDocuments[number] + local,
      name: shard.name(local),
      start: shard.documentStart(local),
      end: shard.documentEnds.get(local),
      kept: fieldsOf(shard, local),
    };
  };
  let current: ReturnType<typeof documentAround> | undefined;
  return (position, { length, strand }) => {
    if (!current || position >= current.end) current = documentAround(position);
    const { document, name, start, end, kept } = current;
    const before = Math.min(context, position - start);
    const symbols = shard.text.read(position - before, Math.min(position + length + context, end));
    return {
      document,
      name,
      offset: position - start,
      before: alphabet.toText(symbols.subarray(0, before)),
      match: alphabet.spell(symbols.subarray(before, before + length)),
      after: alphabet.toText(symbols.subarray(before + length)),
      ...(strand && { strand }),
      ...kept,
    };
  };
}
