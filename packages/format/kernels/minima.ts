/**
 * Level 0 of the two pyramids of ../src/shard/minima.ts. `leaves` holds a stretch of the suffix array.
 *
 * `documents` has two integers for each document that is not empty: its end, and 1 + its latest leaf so far.
 * `stretches` has, for each 2^shift positions, the address of the document that holds the first of them.
 */

const BLOCK_BYTES: usize = 4 * 128;
const DOCUMENT_BYTES: usize = 8;
const LATEST: usize = 4;

/** Room for one block's documents. */
const owners = memory.data(512, 16);

/** Reads whole blocks, so the caller pads the last one with large values. */
export function leastPositions(leaves: usize, count: u32, minima: usize): void {
  for (let block = leaves; block < leaves + 4 * count; block += BLOCK_BYTES, minima += 4) {
    let least = v128.load(block);
    for (let at = block + 16; at < block + BLOCK_BYTES; at += 16) least = i32x4.min_u(least, v128.load(at));
    least = i32x4.min_u(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
    store<u32>(minima, min<u32>(i32x4.extract_lane(least, 0), i32x4.extract_lane(least, 1)));
  }
}

export function mapStretches(documents: usize, symbols: u32, stretches: usize, shift: u32): void {
  for (let position: u32 = 0; position < symbols; position += 1 << shift, stretches += 4) {
    while (load<u32>(documents) <= position) documents += DOCUMENT_BYTES;
    store<u32>(stretches, documents);
  }
}

/** Must be given all leaves in order. `leaf` is the number of the first of these. */
export function leastPrevious(
  leaves: usize,
  count: u32,
  minima: usize,
  leaf: u32,
  stretches: usize,
  shift: u32,
): void {
  const end = leaves + 4 * count;
  for (let block = leaves; block < end; block += BLOCK_BYTES, minima += 4) {
    const bytes = min(BLOCK_BYTES, end - block);
    findOwners(block, bytes, stretches, shift);
    let least = leaf;
    for (let at: usize = 0; at < bytes; at += 4) {
      const position = load<u32>(block + at);
      let document = load<u32>(owners + at);
      while (load<u32>(document) <= position) document += DOCUMENT_BYTES;
      least = min(least, load<u32>(document, LATEST));
      store<u32>(document, ++leaf, LATEST);
    }
    store<u32>(minima, least);
  }
}

/**
 * Finds each leaf's document, or an earlier one if several end within its stretch. Loops that only gather keep
 * the most cache misses in flight.
 */
function findOwners(block: usize, bytes: usize, stretches: usize, shift: u32): void {
  for (let at: usize = 0; at < bytes; at += 4) {
    store<u32>(owners + at, load<u32>(stretches + ((load<u32>(block + at) >>> shift) << 2)));
  }
  for (let at: usize = 0; at < bytes; at += 4) {
    const document = load<u32>(owners + at);
    store<u32>(owners + at, document + DOCUMENT_BYTES * u32(load<u32>(document) <= load<u32>(block + at)));
  }
}
