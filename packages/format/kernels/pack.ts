/** Writes the encoding `packed64`, which ../src/shard/packing.ts describes. */

const RUN_BYTES: usize = 4 * 64;

/** Four entries this wide, and the odd bits before them, fit one 64-bit word. */
const NARROW: u32 = 14;

/**
 * Packs `runs` runs of `values` into `packed`, and may overshoot by a word. The first entry of `starts` is given,
 * and each run adds the start of the next.
 */
export function pack(values: usize, runs: u32, packed: usize, starts: usize): void {
  for (let run: u32 = 0; run < runs; run++, values += RUN_BYTES, starts += 4) {
    const width = widthOf(values);
    store<u32>(starts + 4, load<u32>(starts) + width);
    if (width <= NARROW) packByFours(values, width, packed);
    else packSingly(values, width, packed);
    packed += 8 * width;
  }
}

function widthOf(run: usize): u32 {
  let any = v128.load(run);
  for (let at = run + 16; at < run + RUN_BYTES; at += 16) any = v128.or(any, v128.load(at));
  const halves = i64x2.extract_lane(any, 0) | i64x2.extract_lane(any, 1);
  return 32 - clz<u32>(u32(halves) | u32(halves >>> 32));
}

// Both store a whole word at every step, and keep the bits of its last, unfinished byte. So neither branches.

function packByFours(run: usize, width: u32, packed: usize): void {
  const lowHalves = i64x2.splat(0xffffffff);
  let held: u64 = 0;
  let bits: u32 = 0;
  for (let at = run; at < run + RUN_BYTES; at += 16) {
    const four = v128.load(at);
    const pairs = v128.or(v128.and(four, lowHalves), i64x2.shl(i64x2.shr_u(four, 32), width));
    held |= (i64x2.extract_lane(pairs, 0) | (i64x2.extract_lane(pairs, 1) << (2 * width))) << bits;
    store<u64>(packed, held);
    bits += 4 * width;
    packed += bits >>> 3;
    held >>>= bits & ~7;
    bits &= 7;
  }
}

function packSingly(run: usize, width: u32, packed: usize): void {
  let held: u64 = 0;
  let bits: u32 = 0;
  for (let at = run; at < run + RUN_BYTES; at += 4) {
    held |= u64(load<u32>(at)) << bits;
    store<u64>(packed, held);
    bits += width;
    packed += bits >>> 3;
    held >>>= bits & ~7;
    bits &= 7;
  }
}
