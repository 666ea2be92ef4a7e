/**
 * What kernels know besides their arguments. A WebAssembly global belongs to one instance, and so to one thread.
 * The thread sets these before each step, from `State` in src/pool/kernels.ts, which says what each one holds.
 */

export const scratch: usize = 0;
export const laneBytes: usize = 0;
export const seat: u32 = 0;

export const text: usize = 0;
export const length: u32 = 0;
export const widthShift: u32 = 0;
export const documentEnds: usize = 0;
export const documents: u32 = 0;
export const boundaries: usize = 0;

export const alphabetSize: u32 = 0;
export const census: usize = 0;
export const codes: usize = 0;
export const buckets: usize = 0;
export const heads: usize = 0;

export const stream: usize = 0;
export const keyBits: u32 = 0;
export const lmsBits: usize = 0;
export const lmsPositions: usize = 0;

export const order: usize = 0;
export const ties: usize = 0;
export const spare: usize = 0;
export const digits: usize = 0;

export const level: u32 = 0;
export const names: usize = 0;
export const sampleNames: usize = 0;
export const firstHalf: u32 = 0;

export const inductionSlots: usize = 0;
export const suffixArray: usize = 0;
export const lcp: usize = 0;
export const sparseLcp: usize = 0;
export const sparseShift: u32 = 0;
export const children: usize = 0;
export const chunkRoots: usize = 0;
export const chunkShift: u32 = 0;
