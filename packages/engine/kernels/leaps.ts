/**
 * In a long run of one symbol, each suffix is induced by one just before it in the scan, which would leave all the
 * work to one thread. But then the outcome is known. If the `width` slots between the scan and its bucket's head all
 * hold suffixes that the run goes on before, the next `width` slots hold the same positions less one, and so on for
 * as many rounds as the shortest run lasts.
 *
 * The scan writes only the last round, and leaps to it. The rounds between induce nothing else, so the whole pool
 * fills them once the scan has ended. `leaps` holds a count, and then each leap's first slot, width and rounds.
 */

import { bump, get, set } from './memory';
import { INDUCES, POSITION, readSlotValue, stepOf } from './slots';
import { documents, heads, inductionSlots, leaps, text, widthShift } from './state';
import { agreeingBytes, documentAt, documentStart, symbolAt } from './text';

/** The runs are measured side by side, this many symbols at a time, so that the shortest ends the search. */
const STRIDE: u32 = 256;

/** Leaps from the slot `first` if that passes over all of a block of `size`. Every earlier slot has been scanned. */
export function tryLeap(first: u32, size: u32, isDown: u32): void {
  const step = stepOf(isDown);
  if (first < documents || (get(inductionSlots, first) & (INDUCES >> isDown)) === 0) return;
  const symbol = symbolAt(positionAt(first));
  const width = (get(heads, symbol) - first) * step;
  // A wider front would reach into blocks that other threads may already have found full.
  if (width === 0 || width >= size) return;
  const rounds = shortestRun(first, width, step);
  if (rounds * width < size) return;

  for (let i: u32 = 0; i < width; i++) {
    const value = readSlotValue(positionAt(first + i * step) - rounds, isDown);
    set(inductionSlots, first + (rounds * width + i) * step, value);
  }
  bump(heads, symbol, rounds * width * step);
  const leap = leaps + 4 + 12 * bump(leaps, 0, 1);
  set(leap, 0, first);
  set(leap, 1, width);
  set(leap, 2, rounds);
}

/** How many slots, from `first` on, the scan's latest leap passes over. */
export function leaptFrom(first: u32, isDown: u32): u32 {
  if (get(leaps, 0) === 0) return 0;
  const leap = leaps + 4 + 12 * (get(leaps, 0) - 1);
  const passed = (first - get(leap, 0)) * stepOf(isDown);
  return max(get(leap, 1) * get(leap, 2), passed) - passed;
}

/** Fills the slots that lie `from..to` steps into a leap. */
export function fillLeap(from: u32, to: u32, first: u32, width: u32, isDown: u32): void {
  const step = stepOf(isDown);
  const slots = inductionSlots;
  const fresh = min(from + width, to);
  for (let at = from; at < fresh; at++) {
    set(slots, first + at * step, positionAt(first + (at % width) * step) - at / width);
  }
  for (let at = fresh; at < to; at++)
    set(slots, first + at * step, get(slots, first + (at - width) * step) - 1);
}

function positionAt(slot: u32): u32 {
  return get(inductionSlots, slot) & POSITION;
}

/** The fewest repeats of its first symbol that any of `width` suffixes has before it, within its document. */
function shortestRun(first: u32, width: u32, step: u32): u32 {
  let shortest = u32.MAX_VALUE;
  for (let i: u32 = 0; i < width && shortest > 0; i++) {
    const position = positionAt(first + i * step);
    shortest = min(shortest, position - documentStart(documentAt(position)));
    if (shortest > 0 && symbolAt(position - 1) !== symbolAt(position)) shortest = 0;
  }
  for (let known: u32 = 0; known < shortest; known += STRIDE) {
    for (let i: u32 = 0; i < width; i++) {
      const limit = min(STRIDE, shortest - known);
      const repeats = repeatsBefore(positionAt(first + i * step) - known, limit);
      if (repeats < limit) shortest = known + repeats;
    }
  }
  return shortest;
}

function repeatsBefore(position: u32, limit: u32): u32 {
  const vector: u32 = 16 >> widthShift;
  let repeats: u32 = 0;
  for (; repeats + vector <= limit; repeats += vector) {
    const address = text + ((position - repeats - vector) << widthShift);
    if (agreeingBytes(address, address + (1 << widthShift)) < 16) break;
  }
  while (repeats < limit && symbolAt(position - repeats - 1) === symbolAt(position)) repeats++;
  return repeats;
}
