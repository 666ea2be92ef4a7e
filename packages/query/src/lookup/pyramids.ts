/** Answers about many leaves from a few, by a shard's two pyramids of minima. */
import type { LeafRange } from '@suffixmill/core';
import { MINIMA_BLOCK, minimaLevelStarts, type Shard } from '@suffixmill/format';
import { sizeOf } from './suffixes.ts';

/** Entries of one level. Those of level 0 are leaves, and one of each further level stands for a block below. */
interface Span extends LeafRange {
  level: number;
}

/** The fewest entries that stand for exactly these leaves: under two blocks of each level, from the lowest up. */
function spansOf({ start, end }: LeafRange): Span[] {
  const spans: Span[] = [];
  for (let level = 0; ; level++) {
    const above = { start: Math.ceil(start / MINIMA_BLOCK), end: Math.floor(end / MINIMA_BLOCK) };
    if (above.start >= above.end) return [...spans, { level, start, end }];
    spans.push(
      { level, start, end: above.start * MINIMA_BLOCK },
      { level, start: above.end * MINIMA_BLOCK, end },
    );
    ({ start, end } = above);
  }
}

function blockBelow(level: number, entry: number): Span {
  return { level: level - 1, start: entry * MINIMA_BLOCK, end: (entry + 1) * MINIMA_BLOCK };
}

/** The `wanted` least positions of these leaves, in order. It reads about that many blocks of each level. */
export function firstPositions(shard: Shard, leaves: LeafRange, wanted: number): Uint32Array {
  const size = sizeOf(leaves);
  if (size > MINIMA_BLOCK && wanted * MINIMA_BLOCK >= size) {
    return shard.suffixArray.read(leaves.start, leaves.end, new Uint32Array(size)).sort().subarray(0, wanted);
  }
  const levelStarts = minimaLevelStarts(shard.symbols);
  const spans = spansOf(leaves);
  for (let level = spans[spans.length - 1].level; ; level--) {
    const entries = spans.filter((span) => span.level === level).flatMap(entriesOf);
    const values = new Uint32Array(
      entries.map((entry) =>
        level === 0 ? shard.suffixArray.get(entry) : shard.positionMinima.get(levelStarts[level - 1] + entry),
      ),
    );
    const least = values.toSorted().subarray(0, wanted);
    if (level === 0) return least;
    // Each entry is itself a position, so the least positions all lie below the least entries.
    entries.forEach((entry, i) => {
      if (values[i] <= least[least.length - 1]) spans.push(blockBelow(level, entry));
    });
  }
}

function entriesOf({ start, end }: Span): number[] {
  const entries: number[] = [];
  for (let entry = start; entry < end; entry++) entries.push(entry);
  return entries;
}

/**
 * Visits runs of `leaves` that together hold a leaf of every document among them: the blocks in which some
 * document has its first. That is at most a block for each document, however many leaves it has.
 */
export function visitFirstLeaves(shard: Shard, leaves: LeafRange, visit: (run: LeafRange) => void): void {
  const levelStarts = minimaLevelStarts(shard.symbols);
  const descend = (span: Span): void => {
    if (span.level === 0) {
      visit(span);
      return;
    }
    for (let entry = span.start; entry < span.end; entry++) {
      const previous = shard.previousMinima.get(levelStarts[span.level - 1] + entry);
      if (previous <= leaves.start) descend(blockBelow(span.level, entry));
    }
  };
  spansOf(leaves).forEach(descend);
}
