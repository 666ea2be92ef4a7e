/**
 * A group is a run of slots of `order` whose items have not been told apart. `ties[slot]` counts the levels at
 * which a slot is in one group with the slot before it. Each level's groups lie within those of the level above,
 * so this one byte a slot describes them all. A slot that is alone in its group is finished, and is passed over.
 *
 * A task lists the members of its groups, and keeps one record for each. Loops over that flat list have no
 * branch to mispredict, so their cache misses overlap.
 */

import { get, lane, set } from './memory';
import { recordAt, sortRecords } from './records';
import { laneBytes, level, ties } from './state';

/** The slot of each member. */
export function memberSlots(): usize {
  return lane(2);
}

/** The first member of each group, and last the number of members. */
export function groupStarts(): usize {
  return lane(2) + (laneBytes >> 1);
}

export function isTied(slot: u32): u32 {
  return <u32>(<u32>load<u8>(ties + slot) > level);
}

/** `isTied` for 16 slots. */
function tiedBits(slot: u32): u32 {
  return i8x16.bitmask(i8x16.gt_s(v128.load(ties + slot), i8x16.splat(<i8>level)));
}

/** The first slot from `slot` on that starts a group, or `limit`. */
function nextGroup(slot: u32, limit: u32): u32 {
  for (let at = slot; at < limit; at += 16) {
    const tied = tiedBits(at);
    if (tied !== 0xffff) return min(at + ctz(~tied), limit);
  }
  return limit;
}

/**
 * Surveys the groups that start in `start..end`, and writes three slots to `result`: where the first starts, where
 * the last starts, and where that one ends. Only the last can be long. Returns whether any has two members.
 */
export function surveyGroups(start: u32, end: u32, slots: u32, result: usize): bool {
  const first = nextGroup(start, end);
  if (first === end) return false;
  let last = end - 1;
  while (last >= first + 16 && tiedBits(last - 15) === 0xffff) last -= 16;
  while (isTied(last)) last--;
  const stop = nextGroup(end, slots);
  set(result, 0, first);
  set(result, 1, last);
  set(result, 2, stop);
  for (let slot = first; slot < stop; slot += 16) {
    if (<u32>ctz(tiedBits(slot)) < min(16, stop - slot)) return true;
  }
  return false;
}

/** Fills `memberSlots` for the slots `start..end`, and returns how many there are. */
export function listMembers(start: u32, end: u32): u32 {
  const slots = memberSlots();
  let count: u32 = 0;
  for (let slot = start; slot < end; slot += 16) {
    let members = (tiedBits(slot) | tiedBits(slot + 1)) & ((1 << min(16, end - slot)) - 1);
    for (; members !== 0; members &= members - 1) set(slots, count++, slot + ctz(members));
  }
  return count;
}

/** Fills `groupStarts` for `count` members, and returns how many groups they form. */
export function listGroups(count: u32): u32 {
  const slots = memberSlots();
  const starts = groupStarts();
  let groups: u32 = 1;
  set(starts, 0, 0);
  for (let member: u32 = 1; member < count; member++) {
    set(starts, groups, member);
    groups += isTied(get(slots, member)) ^ 1;
  }
  set(starts, groups, count);
  return groups;
}

/** Sorts the records of each group by key. */
export function sortGroups(groups: u32): void {
  const starts = groupStarts();
  for (let group: u32 = 0; group < groups; group++) {
    const first = get(starts, group);
    sortRecords(recordAt(first), get(starts, group + 1) - first);
  }
}
