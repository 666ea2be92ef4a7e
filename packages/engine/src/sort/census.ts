import type { Build } from '../build.ts';
import { cut } from '../ranges.ts';

/** A stretch of the text, with the type of the suffix that follows it: 0 for L, and 1 for S. */
export type Chunk = [start: number, end: number, typeAfter: number];

export interface Census {
  chunks: Chunk[];
  /** How many LMS suffixes each chunk has. */
  lmsCounts: Uint32Array;
  lmsCount: number;
  /** For each symbol, how many suffixes that start with it are L, S but not LMS, and LMS. */
  counts: { l: Uint32Array; s: Uint32Array; lms: Uint32Array };
}

const AS_NEXT_CHUNK = 2;

/** One more than the largest symbol. A table of all 256 bytes costs less than looking. */
export async function findAlphabetSize(build: Build): Promise<number> {
  const { symbols, width } = build.shape;
  if (width === 1 && symbols >= 2 ** 16) return 256;
  const largest = await build.run('largestSymbol', cut(0, symbols, build.tuning.taskItems));
  return largest.reduce((a, b) => Math.max(a, b)) + 1;
}

/** The histogram of the suffixes by first symbol and type. */
export async function takeCensus(build: Build, alphabetSize: number): Promise<Census> {
  const chunks = await cutIntoChunks(build);
  const histograms = build.integers(build.layout.census, 3 * alphabetSize * build.threads).fill(0);
  build.set({ alphabetSize });
  const lmsCounts = await build.run('takeCensus', chunks);

  const [l, s, lms] = [0, 1, 2].map((type) => {
    const counts = new Uint32Array(alphabetSize);
    for (let first = type; first < histograms.length; first += 3 * alphabetSize) {
      for (let symbol = 0; symbol < alphabetSize; symbol++) counts[symbol] += histograms[first + 3 * symbol];
    }
    return counts;
  });
  return { chunks, lmsCounts, lmsCount: lmsCounts.reduce((a, b) => a + b), counts: { l, s, lms } };
}

async function cutIntoChunks(build: Build): Promise<Chunk[]> {
  const ranges = cut(0, build.shape.symbols, build.tuning.taskItems);
  const types = await build.run('leadingType', ranges);
  for (let i = ranges.length - 2; i > 0; i--) if (types[i] === AS_NEXT_CHUNK) types[i] = types[i + 1];
  return ranges.map(([start, end], i) => [start, end, types[i + 1] ?? 0]);
}
