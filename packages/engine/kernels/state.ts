// biome-ignore-all lint/style/useConst: they are assigned from outside the module.

/**
 * What kernels know besides their arguments. A WebAssembly global belongs to one instance, and so to one thread.
 * The thread sets these before each step, from `State` in src/pool/kernels.ts, which says what each one holds.
 */

export let scratch: usize = 0;
export let laneBytes: usize = 0;
export let seat: u32 = 0;

export let text: usize = 0;
export let length: u32 = 0;
export let widthShift: u32 = 0;
export let documentEnds: usize = 0;
export let documents: u32 = 0;
export let boundaries: usize = 0;

export let alphabetSize: u32 = 0;
export let census: usize = 0;
export let codes: usize = 0;
export let buckets: usize = 0;
export let heads: usize = 0;

export let stream: usize = 0;
export let keyBits: u32 = 0;
export let lmsBits: usize = 0;
export let lmsPositions: usize = 0;

export let order: usize = 0;
export let ties: usize = 0;
export let spare: usize = 0;
export let digits: usize = 0;

export let level: u32 = 0;
export let names: usize = 0;
export let sampleNames: usize = 0;
export let firstHalf: u32 = 0;

export let inductionSlots: usize = 0;
export let leaps: usize = 0;
export let suffixArray: usize = 0;
export let lcp: usize = 0;
export let deepLength: u32 = 0;
export let inTextOrder: usize = 0;
export let children: usize = 0;
export let chunkRoots: usize = 0;
export let chunkShift: u32 = 0;
