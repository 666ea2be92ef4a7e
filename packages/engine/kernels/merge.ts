/**
 * DC3 on the way up. `sampleNames` now holds final ranks, and each group holds its sample in order, then its
 * non-sample items. Those are sorted by the rank of their successor, and merged in.
 *
 * Members of a group share their first name, so a non-sample item compares with an item that is
 *
 *     1 modulo 3, by the rank one step on
 *     2 modulo 3, by the name one step on, and then the rank two steps on
 *
 * A record's key holds the first rank above the name, and its note holds the second rank.
 */

import { groupStarts, listGroups, listMembers, memberSlots } from './groups';
import { gather, get, pick, set } from './memory';
import {
  gatherNotes,
  itemOf,
  keyOf,
  noteOf,
  RECORD,
  recordAt,
  setItem,
  setKey,
  setNote,
  sortRecords,
} from './records';
import { NAME_BITS, NON_SAMPLE } from './sample';
import { firstHalf, names, order, sampleNames, spare } from './state';

const NAME_MASK: u64 = ((<u64>1) << NAME_BITS) - 1;

/** In a record, marks an item that is 2 modulo 3. */
const TWO_STEPS: u32 = 1 << 30;
const MARKS: u32 = NON_SAMPLE | TWO_STEPS;

/** Fills in `count` records whose items are as `order` holds them, and numbers the items for this level again. */
export function loadMergeKeys(count: u32): void {
  const end = recordAt(count);
  for (let record = recordAt(0); record < end; record += RECORD) {
    const entry = itemOf(record);
    const isZero = entry >> 31;
    const isTwo = <u32>(entry >= firstHalf) ^ isZero;
    const isOne = (isZero | isTwo) ^ 1;
    const triple = pick(isZero, (entry ^ NON_SAMPLE) / 3, entry - pick(isTwo, firstHalf, 0));
    const item = 3 * triple + isOne + 2 * isTwo;
    // What an item has no use for is read from index 0, which stays in the cache.
    store<u32>(record, names + (pick(isOne, 0, item + 1) << 2));
    store<u32>(record, sampleNames + (pick(isTwo, 0, triple + pick(isOne, firstHalf, 0)) << 2), 4);
    setNote(record, sampleNames + (pick(isOne, 0, triple + pick(isZero, firstHalf, 1)) << 2));
    setItem(record, item | (isZero << 31) | (isTwo << 30));
  }
  gather<u32>(recordAt(0), count, RECORD);
  gather<u32>(recordAt(0) + 4, count, RECORD);
  gatherNotes(count);
  for (let record = recordAt(0); record < end; record += RECORD) {
    setKey(record, ((<u64>load<u32>(record, 4)) << NAME_BITS) | <u64>load<u32>(record));
  }
}

function nameAndRank(record: usize): u64 {
  return ((keyOf(record) & NAME_MASK) << 32) | <u64>noteOf(record);
}

function precedes(nonSample: usize, sample: usize): u32 {
  const byOneStep = <u32>(keyOf(nonSample) < keyOf(sample));
  const byTwoSteps = <u32>(nameAndRank(nonSample) < nameAndRank(sample));
  return pick((itemOf(sample) >> 30) & 1, byTwoSteps, byOneStep);
}

/** Merges the sample records `first..middle` with the others in `middle..end`, and writes their items to `to`. */
function mergeRecords(first: usize, middle: usize, end: usize, to: usize): void {
  let sample = first;
  let other = middle;
  let next = to;
  for (; sample < middle && other < end; next += 4) {
    const takeOther = precedes(other, sample);
    store<u32>(next, itemOf(pick(takeOther, other, sample)) & ~MARKS);
    other += takeOther * RECORD;
    sample += (takeOther ^ 1) * RECORD;
  }
  const stop = sample < middle ? middle : end;
  for (let rest = sample < middle ? sample : other; rest < stop; rest += RECORD, next += 4) {
    store<u32>(next, itemOf(rest) & ~MARKS);
  }
}

/** Puts each group in `start..end` in its final order. */
export function mergeGroups(start: u32, end: u32): void {
  const slots = memberSlots();
  const starts = groupStarts();
  const count = listMembers(start, end);
  if (count === 0) return;
  for (let member: u32 = 0; member < count; member++)
    setItem(recordAt(member), get(order, get(slots, member)));
  loadMergeKeys(count);
  const groups = listGroups(count);
  for (let group: u32 = 0; group < groups; group++) {
    const first = recordAt(get(starts, group));
    const stop = recordAt(get(starts, group + 1));
    let middle = stop;
    while (middle > first && itemOf(middle - RECORD) >= NON_SAMPLE) middle -= RECORD;
    sortRecords(middle, (stop - middle) / RECORD);
    mergeRecords(first, middle, stop, order + (get(slots, get(starts, group)) << 2));
  }
}

/** Makes records from `at` on for the slots `start..end`. */
export function loadItems(at: u32, start: u32, end: u32): void {
  for (let slot = start, record = recordAt(at); slot < end; slot++, record += RECORD) {
    setItem(record, get(order, slot));
  }
}

/** Where the non-sample items of the group `start..end` begin. */
export function findNonSample(start: u32, end: u32): u32 {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (get(order, middle) >= NON_SAMPLE) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Sorts a piece of a giant group's non-sample items. */
export function sortNonSample(start: u32, end: u32): void {
  loadItems(0, start, end);
  loadMergeKeys(end - start);
  sortRecords(recordAt(0), end - start);
  for (let slot = start; slot < end; slot++) set(order, slot, itemOf(recordAt(slot - start)));
}

/** How many of the first `taken` items of a giant group's merge come from its sample. */
function sampleShare(start: u32, middle: u32, end: u32, taken: u32): u32 {
  let low = taken - min(taken, end - middle);
  let high = min(taken, middle - start);
  while (low < high) {
    const share = (low + high) >> 1;
    setItem(recordAt(0), get(order, start + share));
    setItem(recordAt(1), get(order, middle + taken - share - 1));
    loadMergeKeys(2);
    if (precedes(recordAt(1), recordAt(0))) high = share;
    else low = share + 1;
  }
  return low;
}

/** Writes to `spare` the slots `from..to` of the merge of a giant group, whose halves meet at `middle`. */
export function mergeStripe(from: u32, to: u32, start: u32, middle: u32, end: u32): void {
  const sampleFrom = sampleShare(start, middle, end, from - start);
  const sampleTo = sampleShare(start, middle, end, to - start);
  const sampleCount = sampleTo - sampleFrom;
  loadItems(0, start + sampleFrom, start + sampleTo);
  loadItems(sampleCount, middle + (from - start - sampleFrom), middle + (to - start - sampleTo));
  loadMergeKeys(to - from);
  mergeRecords(recordAt(0), recordAt(sampleCount), recordAt(to - from), spare + (from << 2));
}

/** Replaces the names of the members in `start..end` with their final ranks, which are their slots. */
export function writeRanks(start: u32, end: u32): void {
  const slots = memberSlots();
  const count = listMembers(start, end);
  for (let member: u32 = 0; member < count; member++) {
    const slot = get(slots, member);
    set(names, get(order, slot), slot);
  }
}
