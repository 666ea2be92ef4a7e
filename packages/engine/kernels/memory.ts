/** Arrays are bare addresses in the shared memory. The compiler inlines all of these. */

import { laneBytes, scratch } from './state';

export function get(array: usize, index: u32): u32 {
  return load<u32>(array + (index << 2));
}

export function set(array: usize, index: u32, value: u32): void {
  store<u32>(array + (index << 2), value);
}

/** Adds `amount` to an entry, and returns what it held before. */
export function bump(array: usize, index: u32, amount: u32): u32 {
  const address = array + (index << 2);
  const value = load<u32>(address);
  store<u32>(address, value + amount);
  return value;
}

/** `a` if `flag` is 1, and `b` if it is 0. Arithmetic, because no processor could predict a branch on it. */
export function pick(flag: u32, a: u32, b: u32): u32 {
  return b ^ ((a ^ b) & (0 - flag));
}

/**
 * One of this thread's private arrays. Each holds 16 bytes for every item of the largest task.
 * Lane 3 is different: it has a fixed size, for small tables.
 */
export function lane(index: u32): usize {
  return scratch + index * laneBytes;
}

export function fill(array: usize, start: u32, end: u32, value: u32): void {
  const four = i32x4.splat(value);
  let index = start;
  for (; index + 4 <= end; index += 4) v128.store(array + (index << 2), four);
  for (; index < end; index++) set(array, index, value);
}

/** Copies integers. `memory.copy` is slower, since on shared memory it moves a word at a time. */
export function copy(to: usize, from: usize, count: u32): void {
  let index: u32 = 0;
  for (; index + 4 <= count; index += 4) v128.store(to + (index << 2), v128.load(from + (index << 2)));
  for (; index < count; index++) set(to, index, get(from, index));
}

/**
 * Replaces each of `count` addresses, `stride` bytes apart, with the T that it points at. A processor overlaps the
 * cache misses of the few hundred instructions ahead of it, so this loop, which does nothing else, is several times
 * faster than one that also computes. It stands in for the prefetch that WebAssembly lacks.
 */
export function gather<T>(first: usize, count: u32, stride: u32): void {
  const end = first + count * stride;
  let at = first;
  for (const step = 4 * stride; at + step <= end; at += step) {
    follow<T>(at);
    follow<T>(at + stride);
    follow<T>(at + 2 * stride);
    follow<T>(at + 3 * stride);
  }
  for (; at < end; at += stride) follow<T>(at);
}

function follow<T>(at: usize): void {
  store<T>(at, load<T>(load<u32>(at)));
}
