import type { Symbols } from '@suffixmill/core';
import { lastMark, nextMark } from './marks.ts';
import type { Unit } from './units.ts';

/** Half-open, in offsets of a document. */
export type Cut = [start: number, end: number];

export interface CutRule {
  /** Of a window. */
  length: number;
  unit: Unit;
}

/** What goes from a document that starts at `position` of its shard: in order, and with something kept between. */
export function* cutsOf(
  document: Symbols,
  position: number,
  marks: Int32Array,
  rule: CutRule,
): Generator<Cut> {
  const { unit, length } = rule;
  for (const covered of coveredStretches(marks, position, position + document.length, length)) {
    let [from, to] = [covered[0] - position, covered[1] - position];
    while (from < to && from > 0 && !unit.startsAt(document, from)) from++;
    while (from < to && to < document.length && !unit.endsAt(document, to)) to--;
    if (from < to) yield [from, to];
  }
}

/** The union of the marked windows that lie within `start..end - 1`. */
function* coveredStretches(marks: Int32Array, start: number, end: number, length: number): Generator<Cut> {
  const stop = end - length + 1;
  for (
    let first = nextMark(marks, start, stop), last = 0;
    first < stop;
    first = nextMark(marks, last + 1, stop)
  ) {
    // Each step goes to the last window that overlaps or touches the one before.
    for (let mark = first; mark >= 0; mark = lastMark(marks, last + 1, Math.min(last + length + 1, stop))) {
      last = mark;
    }
    yield [first, last + length];
  }
}
