import {
  type ByteRange,
  countLines,
  markSourceTree,
  type ReadOptions,
  type Source,
  splitSource,
} from '@suffixmill/corpus';

export const DEFAULT_SHARD_SIZE = 128 * 2 ** 20;

/** All that shapes an index, besides its inputs. It is plain data. */
export interface ShapeOptions extends ReadOptions {
  /** Bytes of text in a shard. A larger document gets a shard to itself. Default: 128 MiB. */
  shardSize?: number;
}

/** A stretch of the inputs that can be read apart from the rest. No shard spans two. It is plain data. */
export interface Part {
  /** Its sources are those from `first` up to, but not including, `end`. */
  first: number;
  end: number;
  /** Present if it is only the lines that start in this range of its one source. */
  range?: ByteRange;
  /** Its size as stored. A stream counts as nothing. */
  bytes: number;
}

// These two decide where shards end, and so are part of every index's id.
const SHARDS_A_PART = 8;
const LEAST_PART_BYTES = 256 * 1024;

/**
 * Cuts the inputs into parts of several shards' worth. A local build follows the same plan as a queued one,
 * although it reads the parts in turn, and so both give the same index.
 */
export async function planParts(sources: readonly Source[], options: ShapeOptions): Promise<Part[]> {
  const partBytes = Math.max(SHARDS_A_PART * (options.shardSize ?? DEFAULT_SHARD_SIZE), LEAST_PART_BYTES);
  const parts: Part[] = [];
  for (const [first, source] of markSourceTree(sources).entries()) {
    const bytes = source.size ?? 0;
    const ranges = bytes > partBytes ? await splitSource(source, options, partBytes) : undefined;
    const last = parts.at(-1);
    if (ranges) {
      for (const range of ranges)
        parts.push({ first, end: first + 1, range, bytes: range.end - range.start });
    } else if (last && !last.range && last.bytes + bytes <= partBytes) {
      last.end++;
      last.bytes += bytes;
    } else {
      parts.push({ first, end: first + 1, bytes });
    }
  }
  return parts;
}

/** How many lines start in a part, or 0 if no later part needs to know. Parts can be counted in any order. */
export async function countPartLines(sources: readonly Source[], { first, range }: Part): Promise<number> {
  return range && range.end !== sources[first].size ? countLines(sources[first], range) : 0;
}
