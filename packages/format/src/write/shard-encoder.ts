import { setImmediate as letEventsRun } from 'node:timers/promises';
import { SuffixmillError, type Symbols, type SymbolWidth } from '@suffixmill/core';
import { bytesOf } from '../bytes.ts';
import { finishHash, startHash } from '../hash.ts';
import type { ShardEntry } from '../manifest.ts';
import { encodeHeader, encodeTail, HEADER_BYTES, type SectionEntry } from '../shard/layout.ts';
import { packedRuns, RUN } from '../shard/packing.ts';
import { type SectionName, ShardIdHash, sectionShapes } from '../shard/sections.ts';
import { BlockChecksums } from './block-checksums.ts';
import { buildPyramids } from './pyramids.ts';
import { PIECE_ENTRIES, Workbench } from './workbench.ts';

/** A section's content: one array, or bytes in chunks of any size. */
type Content = ArrayBufferView | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** An array that may still be in the making. */
type Soon<Value> = Value | Promise<Value>;

export interface ShardContent {
  /** See `shardId`. Documents that have changed since it was worked out are refused. */
  id: string;
  width: SymbolWidth;
  text: Soon<Symbols>;
  documentEnds: Uint32Array;
  names: Content;
  nameEnds: Content;
  records: Content;
  recordEnds: Content;
  suffixArray: Soon<Uint32Array>;
  lcp: Soon<Uint32Array>;
  children: Soon<Uint32Array>;
}

/** Each takes under a millisecond to make, and is still in the processor's cache when it is written. */
const CHUNK_BYTES = 2 ** 20;

/**
 * The bytes of a shard file, to be walked once. Sections come in the order in which a build finishes them, so
 * each is written while the next is computed. No array is copied whole, and a chunk holds only until the next.
 */
export class ShardEncoder implements AsyncIterable<Uint8Array> {
  readonly #content: ShardContent;
  readonly #shape: { width: SymbolWidth; documents: number; symbols: number };
  readonly #sections: SectionEntry[] = [];
  readonly #digest = startHash();
  readonly #id = new ShardIdHash();
  readonly #bench = new Workbench();
  #offset = HEADER_BYTES;
  #entry: ShardEntry | undefined;

  constructor(content: ShardContent) {
    const { width, documentEnds } = content;
    this.#content = content;
    this.#shape = { width, documents: documentEnds.length, symbols: documentEnds.at(-1) ?? 0 };
  }

  /** What the manifest must say of the file. It is known after the last chunk. */
  get entry(): ShardEntry {
    if (!this.#entry) throw new Error('The shard has not been written to its end.');
    return this.#entry;
  }

  async *[Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    const content = this.#content;
    yield encodeHeader();
    yield* this.#section('text', await content.text);
    for (const name of ['documentEnds', 'names', 'nameEnds', 'records', 'recordEnds'] as const) {
      yield* this.#section(name, content[name]);
    }
    if (this.#id.finish(content.width) !== content.id) {
      const fault = `the documents of shard ${content.id} were damaged between reading and building`;
      throw new SuffixmillError('corrupt_index', `${fault}.\nBuild the index again.`);
    }
    const suffixArray = await content.suffixArray;
    yield* this.#section('suffixArray', suffixArray);
    const pyramids = await buildPyramids(this.#bench, suffixArray, content.documentEnds);
    yield* this.#section('positionMinima', pyramids.positionMinima);
    yield* this.#section('previousMinima', pyramids.previousMinima);
    yield* this.#packedSections('lcp', await content.lcp);
    yield* this.#packedSections('children', await content.children);

    const table = {
      id: content.id,
      ...this.#shape,
      digest: finishHash(this.#digest),
      sections: this.#sections,
    };
    const { tail, entry } = encodeTail(table, this.#offset);
    this.#entry = entry;
    yield tail;
  }

  async *#packedSections(name: 'lcp' | 'children', values: Uint32Array): AsyncIterable<Uint8Array> {
    const starts = new Uint32Array(packedRuns(values.length) + 1);
    yield* this.#section(name, packedChunks(this.#bench, values, starts));
    yield* this.#section(`${name}Runs`, starts);
  }

  async *#section(name: SectionName, content: Content): AsyncIterable<Uint8Array> {
    const checksums = new BlockChecksums();
    for await (const chunk of ArrayBuffer.isView(content) ? slices(bytesOf(content)) : content) {
      if (chunk.length === 0) continue;
      checksums.add(chunk);
      this.#id.update(name, chunk);
      yield chunk;
      // A writer that only buffers would otherwise never let this thread hear from its pool.
      await letEventsRun();
    }
    const sums = checksums.encode();
    const { encoding } = sectionShapes(this.#shape)[name];
    this.#sections.push({ name, encoding, offset: this.#offset, bytes: checksums.bytes });
    this.#offset += checksums.bytes + sums.length;
    this.#digest.update(sums);
    if (sums.length > 0) yield sums;
  }
}

function* slices(bytes: Uint8Array): Iterable<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
}

/** Fills `starts` as it goes. */
function* packedChunks(bench: Workbench, values: Uint32Array, starts: Uint32Array): Iterable<Uint8Array> {
  const ofPiece = bench.allocate(PIECE_ENTRIES / RUN + 1);
  for (const { first, units: runs } of bench.pieces(values, RUN, 0)) {
    const pieceStarts = bench.integers(ofPiece, runs + 1);
    pieceStarts[0] = starts[first / RUN];
    bench.kernels.pack(bench.input, runs, bench.output, ofPiece);
    starts.set(pieceStarts, first / RUN);
    yield bytesOf(bench.integers(bench.output, 2 * (pieceStarts[runs] - pieceStarts[0])));
  }
}
