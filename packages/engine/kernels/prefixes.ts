/**
 * Sorts LMS suffixes by their prefixes, and names them. An item is an LMS suffix's number in text order, and its
 * note is the bit address of the part of it that has not been compared yet.
 *
 * Afterwards suffixes of one name agree up to the next LMS position, so their order is that of the next LMS
 * suffixes: the suffixes of the string of names sort as they do.
 */

import { groupStarts, listGroups, memberSlots, sortGroups } from './groups';
import { get, pick, set } from './memory';
import {
  gatherKeys,
  gatherNotes,
  itemOf,
  keyOf,
  moveRecord,
  noteOf,
  RECORD,
  recordAt,
  setItem,
  setKey,
  setNote,
} from './records';
import { keyBits, lmsBits, names, order, stream, ties } from './state';

/**
 * Reading on is cheaper than DC3 while a round splits off a group for at least one member in this many.
 * There are fewer splits than suffixes, so such rounds take linear time in all.
 */
const WORTHWHILE: u32 = 8;

export function numberItems(start: u32, end: u32): void {
  for (let slot = start; slot < end; slot++) set(order, slot, slot);
}

/** Gives each of `count` records the key of its item, `depth` bits in. */
export function loadPrefixKeys(count: u32, depth: u32): void {
  const end = recordAt(count);
  for (let record = recordAt(0); record < end; record += RECORD)
    setNote(record, lmsBits + (itemOf(record) << 2));
  gatherNotes(count);
  loadNextKeys(count, depth);
}

/** Moves each record on by `skipped` bits and one key, and loads that key. */
function loadNextKeys(count: u32, skipped: u32): void {
  const end = recordAt(count);
  const base = stream;
  const advance = skipped + keyBits;
  const mask = ((<u64>1) << (<u64>keyBits)) - 1;
  for (let record = recordAt(0); record < end; record += RECORD) {
    const bottom = noteOf(record) - advance;
    setNote(record, bottom);
    setKey(record, base + (bottom >> 3));
  }
  gatherKeys(count);
  for (let record = recordAt(0); record < end; record += RECORD) {
    setKey(record, (keyOf(record) >> <u64>(noteOf(record) & 7)) & mask);
  }
}

/**
 * Whether suffixes that share `depth` bits with this one may share its name. They must reach the LMS position
 * after the next, since it takes symbols beyond a position to show that it is LMS.
 */
export function mayShareName(item: u32, depth: u32): bool {
  return depth >= get(lmsBits, item) - get(lmsBits, item + 2);
}

/** Sorts and names the items in `start..end`, which share `depth` bits with each other and fewer than a key more with any other. */
export function sortByPrefix(start: u32, end: u32, depth: u32): void {
  let count = end - start;
  for (let member: u32 = 0; member < count; member++) {
    set(memberSlots(), member, start + member);
    setItem(recordAt(member), get(order, start + member));
  }
  memory.fill(ties + start, 1, count);
  loadPrefixKeys(count, depth);

  let isWorthwhile = true;
  for (let compared = depth + keyBits; count > 0; compared += keyBits) {
    const groups = listGroups(count);
    sortGroups(groups);
    const splits = splitGroups(count) - groups;
    // The first round may have only equal keys to sort, which says nothing about the next.
    if (splits * WORTHWHILE < count && compared > depth + keyBits) isWorthwhile = false;
    count = keepTied(count);
    if (!isWorthwhile && count > 0) count = keepUnnameable(listGroups(count), compared);
    loadNextKeys(count, 0);
  }
  nameSlots(start, end, start);
}

/** Writes the sorted members back, and unties those whose keys differ. Returns the new number of groups. */
function splitGroups(count: u32): u32 {
  const slots = memberSlots();
  let previous = u64.MAX_VALUE;
  let stillTied: u32 = 0;
  for (let member: u32 = 0, record = recordAt(0); member < count; member++, record += RECORD) {
    const slot = get(slots, member);
    const tied = <u32>load<u8>(ties + slot) & <u32>(keyOf(record) === previous);
    store<u8>(ties + slot, tied);
    set(order, slot, itemOf(record));
    stillTied += tied;
    previous = keyOf(record);
  }
  return count - stillTied;
}

/** Drops the members that are now alone, and returns how many are left. */
function keepTied(count: u32): u32 {
  const slots = memberSlots();
  const records = recordAt(0);
  // The first member is tied to nothing, so it can stand for the one after the last.
  set(slots, count, get(slots, 0));
  let kept: u32 = 0;
  let tied: u32 = 0;
  for (let member: u32 = 0; member < count; member++) {
    const nextTied = <u32>load<u8>(ties + get(slots, member + 1));
    set(slots, kept, get(slots, member));
    moveRecord(records + kept * RECORD, records + member * RECORD);
    kept += tied | nextTied;
    tied = nextTied;
  }
  return kept;
}

/** Leaves to DC3 every group that may share a name, and returns how many members the others have. */
function keepUnnameable(groups: u32, depth: u32): u32 {
  const slots = memberSlots();
  const starts = groupStarts();
  let kept: u32 = 0;
  for (let group: u32 = 0; group < groups; group++) {
    if (mayShareName(itemOf(recordAt(get(starts, group))), depth)) continue;
    for (let member = get(starts, group); member < get(starts, group + 1); member++, kept++) {
      set(slots, kept, get(slots, member));
      moveRecord(recordAt(kept), recordAt(member));
    }
  }
  return kept;
}

/** An item's name is the first slot of its group. The group at `start` begins at `groupStart`. */
function nameSlots(start: u32, end: u32, groupStart: u32): void {
  let name = groupStart;
  for (let slot = start; slot < end; slot++) {
    name = pick(<u32>load<u8>(ties + slot), name, slot);
    set(names, get(order, slot), name);
  }
}

/** Ties and names the part `start..end` of a group that begins at `groupStart`. */
export function nameAlike(start: u32, end: u32, groupStart: u32): void {
  memory.fill(ties + start, 1, end - start);
  if (start === groupStart) store<u8>(ties + start, 0);
  nameSlots(start, end, groupStart);
}
