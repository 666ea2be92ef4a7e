import type { Build } from '../build.ts';
import { layOutSort, type SortLayout, STREAM_BOTTOM } from '../layout.ts';
import type { Census } from './census.ts';
import { orderedPrefixCode } from './prefix-code.ts';

/** Writes the text as a stream of bits (see kernels/stream.ts), lists the LMS suffixes, and lays out their sort. */
export async function encodeText(build: Build, census: Census): Promise<SortLayout> {
  const { chunks, lmsCounts, lmsCount } = census;
  writeCodes(build, census);
  const bits = await build.run(
    'measure',
    chunks.map(([start, end]) => [start, end]),
  );
  const streamBits = bits.reduce((a, b) => a + b, STREAM_BOTTOM);
  const layout = layOutSort(build.layout, lmsCount, streamBits, build.tuning);
  build.set({ ...layout, keyBits: build.tuning.keyBits });

  // The first chunk is at the top of the stream.
  let [bottom, lmsEnd] = [streamBits, 0];
  const tops: number[] = [];
  const stream = build.integers(layout.stream, Math.floor(streamBits / 32) + 1);
  stream[stream.length - 1] = 0;
  const lastWords = await build.run(
    'encode',
    chunks.map((chunk, i) => {
      tops.push(bottom);
      bottom -= bits[i];
      lmsEnd += lmsCounts[i];
      return [...chunk, bottom, lmsEnd];
    }),
  );
  for (const [i, top] of tops.entries()) stream[top >>> 5] |= lastWords[i];
  // Two more entries stand for the LMS suffixes after the last.
  build.integers(layout.lmsBits + 4 * lmsCount, 2).fill(STREAM_BOTTOM);
  return layout;
}

function writeCodes(build: Build, { counts: { l, s, lms } }: Census): void {
  const { symbols, documents } = build.shape;
  // A document's end sorts first, and stands last in the kernels' table.
  const weights = new Uint32Array(l.length + 1);
  weights[0] = Math.min(documents, symbols);
  for (let symbol = 0; symbol < l.length; symbol++) weights[symbol + 1] = l[symbol] + s[symbol] + lms[symbol];
  const { codes, lengths } = orderedPrefixCode(weights);
  const table = build.integers(build.layout.codes, 2 * weights.length);
  for (let entry = 0; entry < weights.length; entry++) {
    table[2 * entry] = codes[(entry + 1) % weights.length];
    table[2 * entry + 1] = lengths[(entry + 1) % weights.length];
  }
}
