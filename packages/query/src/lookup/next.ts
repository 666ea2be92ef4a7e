import { DOCUMENT_END, isContinuationByte, type LeafRange, type Symbols } from '@suffixmill/core';
import { limitOption } from '../check-options.ts';
import type { OpenedIndex } from '../opened-index.ts';
import { sum } from '../sum.ts';
import { characterLength, decodeBytes } from '../text/utf8.ts';
import type { NextOptions, NextResult, Pattern } from '../types.ts';
import { otherFormOf } from './occurrences.ts';
import { Suffixes, sizeOf } from './suffixes.ts';

/** A token id, a byte or DOCUMENT_END; or the bytes of a character, packed so that keys sort as suffixes do. */
type Key = number;

type Tally = (key: Key, count: number) => void;

export function next(index: OpenedIndex, pattern: Pattern, options: NextOptions): NextResult {
  const { alphabet, manifest } = index;
  const limit = limitOption(options.limit ?? 0);
  const shards = manifest.shards.map((_, shard) => new Suffixes(index.shard(shard)));
  const isText = alphabet.kind === 'text';
  const context = options.backoff
    ? longestSuffix(shards, alphabet.toSymbols(pattern), isText)
    : alphabet.toPattern(pattern);

  const counts = new Map<Key, number>();
  const tally: Tally = (key, count) => counts.set(key, (counts.get(key) ?? 0) + count);
  // The empty string also stands at each document's end, where no suffix starts.
  if (context.length === 0 && manifest.documents > 0) tally(DOCUMENT_END, manifest.documents);
  for (const suffixes of shards) {
    for (const child of childrenOf(suffixes, suffixes.find(context), context.length)) {
      if (!isText || child.symbol === DOCUMENT_END) tally(child.symbol, sizeOf(child));
      else if (context.length > 0 || !isContinuationByte(child.symbol)) {
        tallyCharacters(suffixes, child, context.length, [child.symbol], tally);
      }
    }
  }

  const ranked = [...counts].sort(
    ([key, count], [otherKey, otherCount]) => otherCount - count || key - otherKey,
  );
  return {
    context: alphabet.spell(context),
    count: sum(ranked, ([, count]) => count),
    next: ranked.slice(0, limit).map(([key, count]) => ({ symbol: toSymbol(key, alphabet.kind), count })),
    ...(ranked.length === 0 && otherFormOf(index, pattern, {})),
  };
}

/** Every suffix of a string that occurs occurs too, so its length can be found by bisection. */
function longestSuffix(shards: Suffixes[], pattern: Symbols, isText: boolean): Symbols {
  let start = pattern.length;
  for (const suffixes of shards) {
    // Most shards do no better than those before them, which the first step shows.
    for (let absent = -1, step = 1; start - absent > 1; step *= 2) {
      const from = Math.max(start - step, (absent + start) >> 1);
      if (sizeOf(suffixes.find(pattern, from)) > 0) start = from;
      else absent = from;
    }
  }
  while (isText && start < pattern.length && isContinuationByte(pattern[start])) start++;
  return pattern.subarray(start);
}

/** Cuts leaves that agree in `depth` symbols by their next one. Each child costs the logarithm of its size. */
function* childrenOf(
  suffixes: Suffixes,
  leaves: LeafRange,
  depth: number,
): Generator<LeafRange & { symbol: number }> {
  for (let start = leaves.start; start < leaves.end; ) {
    const symbol = suffixes.symbolAt(start, depth);
    let end = leaves.end;
    for (let last = start, step = 1; end - last > 1; step *= 2) {
      const leaf = Math.min(last + step, (last + end) >>> 1);
      if (suffixes.symbolAt(leaf, depth) === symbol) last = leaf;
      else end = leaf;
    }
    yield { symbol, start, end };
    start = end;
  }
}

/** Goes on down from leaves that have `bytes` after `depth`, until those bytes make a character. */
function tallyCharacters(
  suffixes: Suffixes,
  leaves: LeafRange,
  depth: number,
  bytes: number[],
  tally: Tally,
): void {
  if (bytes.length === characterLength(bytes[0])) {
    const key = bytes.reduce((packed, byte, i) => packed + byte * 256 ** (3 - i), 0);
    tally(key, sizeOf(leaves));
    return;
  }
  for (const child of childrenOf(suffixes, leaves, depth + bytes.length)) {
    tallyCharacters(suffixes, child, depth, [...bytes, child.symbol], tally);
  }
}

function toSymbol(key: Key, kind: OpenedIndex['alphabet']['kind']): string | number | null {
  if (key === DOCUMENT_END) return null;
  if (kind === 'tokens') return key;
  if (kind !== 'text') return decodeBytes(Uint8Array.of(key));
  const bytes = Uint8Array.of(key >>> 24, key >>> 16, key >>> 8, key);
  return decodeBytes(bytes.subarray(0, characterLength(bytes[0])));
}
