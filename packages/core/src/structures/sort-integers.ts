/** Below this length, comparing beats clearing the tables. */
const SHORT = 256;

/** Sorts in place, by radix. O(k) time, and 4 bytes a value. */
export function sortIntegers(values: Uint32Array): Uint32Array {
  if (values.length < SHORT) return values.sort();
  const spare = new Uint32Array(values.length);
  for (let shift = 0; shift < 32; shift += 16) {
    sortByByte(values, shift, spare);
    sortByByte(spare, shift + 8, values);
  }
  return values;
}

function sortByByte(values: Uint32Array, shift: number, sorted: Uint32Array): void {
  const next = new Uint32Array(257);
  for (let i = 0; i < values.length; i++) next[((values[i] >>> shift) & 0xff) + 1]++;
  for (let byte = 1; byte < 256; byte++) next[byte] += next[byte - 1];
  for (let i = 0; i < values.length; i++) sorted[next[(values[i] >>> shift) & 0xff]++] = values[i];
}
