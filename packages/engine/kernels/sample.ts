/**
 * DC3 on the way down. An item is an index into this level's string of `names`. The sample is the items that are
 * 1 or 2 modulo 3. The next level's string, `sampleNames`, names their triples: first those that are 1 modulo 3
 * (`firstHalf` of them), then the rest.
 *
 * A string's last name is unique, so the last triple of each half is too, and no comparison runs off an end.
 */

import { isTied, listGroups, listMembers, memberSlots, sortGroups } from './groups';
import { get, pick, set } from './memory';
import { gatherKeys, itemOf, keyOf, noteOf, RECORD, recordAt, setItem, setKey, setNote } from './records';
import { firstHalf, level, names, order, sampleNames, ties } from './state';

export const NAME_BITS: u64 = 28;

/** Marks the items that wait in `order`, behind their group's sample, until the recursion returns. */
export const NON_SAMPLE: u32 = 1 << 31;

const NON_SAMPLE_KEY: u64 = (<u64>1) << (2 * NAME_BITS);

/** A unique name is still unique at the next level, so those names need only be copied. This copies all. */
export function inheritNames(startTriple: u32, endTriple: u32): void {
  const secondHalf = sampleNames + (firstHalf << 2);
  for (let triple = startTriple; triple < endTriple; triple++) {
    set(sampleNames, triple, get(names, 3 * triple + 1));
    set(secondHalf, triple, get(names, 3 * triple + 2));
  }
}

/** A group shares its first name, so a sample item's key is the other two of its triple. The others sort last. */
export function loadTripleKeys(count: u32): void {
  const end = recordAt(count);
  const successors = names + 4;
  for (let record = recordAt(0); record < end; record += RECORD) {
    const inSample = <u32>(itemOf(record) % 3 !== 0);
    setKey(record, successors + (pick(inSample, itemOf(record), 0) << 2));
    setNote(record, inSample);
  }
  gatherKeys(count);
  for (let record = recordAt(0); record < end; record += RECORD) {
    const key = ((<u64>load<u32>(record)) << NAME_BITS) | <u64>load<u32>(record, 4);
    setKey(record, NON_SAMPLE_KEY ^ ((key ^ NON_SAMPLE_KEY) & (0 - <u64>noteOf(record))));
  }
}

/**
 * Sorts the sample of each group in `start..end` to the group's front, names its triples, and renumbers it for the
 * next level. If `runStart` is before `start`, these slots go on with a run of equal keys that begins there.
 */
export function nameTriples(start: u32, end: u32, runStart: u32): void {
  const slots = memberSlots();
  const count = listMembers(start, end);
  if (count === 0) return;
  for (let member: u32 = 0; member < count; member++)
    setItem(recordAt(member), get(order, get(slots, member)));
  loadTripleKeys(count);
  sortGroups(listGroups(count));

  let previous = runStart < start ? keyOf(recordAt(0)) : u64.MAX_VALUE;
  let name = runStart;
  // Where the names of non-sample items are written, to spare a branch.
  const nowhere = recordAt(count);
  for (let member: u32 = 0, record = recordAt(0); member < count; member++, record += RECORD) {
    const slot = get(slots, member);
    const item = itemOf(record);
    const key = keyOf(record);
    const inSample = <u32>(key !== NON_SAMPLE_KEY);
    const tied = isTied(slot) & <u32>(key === previous) & inSample;
    const sampleItem = item / 3 + pick((item % 3) >> 1, firstHalf, 0);
    name = pick(tied, name, slot);
    store<u8>(ties + slot, pick(tied, level + 2, load<u8>(ties + slot)));
    set(order, slot, pick(inSample, sampleItem, item | NON_SAMPLE));
    store<u32>(pick(inSample, sampleNames + (sampleItem << 2), nowhere), name);
    previous = key;
  }
}
