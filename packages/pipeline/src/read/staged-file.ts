import type { Hash } from 'node:crypto';
import type { SymbolWidth } from '@suffixmill/core';
import { DOCUMENT_SECTIONS, type DocumentSection, finishHash, shardId, startHash } from '@suffixmill/format';
import type { Extent } from './staged-shard.ts';

/** Text is passed on as it comes. The other sections gather until they make a run worth a read of its own. */
type SideSection = Exclude<DocumentSection, 'text'>;

const SIDE_SECTIONS = DOCUMENT_SECTIONS.filter((name) => name !== 'text');
const RUN_BYTES = 2 * 2 ** 20;

/** An extent must fit one view of memory. */
const MAX_EXTENT_BYTES = 2 ** 30;

/** Where the side sections gather. One set serves each staged file in turn. */
export type RunBuffers = Record<SideSection, Uint8Array>;

export function createRunBuffers(): RunBuffers {
  return forEach(SIDE_SECTIONS, () => Buffer.allocUnsafeSlow(RUN_BYTES));
}

/** Lays out one staged file. Each method yields the file's next bytes, which hold only until the next yield. */
export class StagedFile {
  readonly #runs: RunBuffers;
  readonly #gathered = forEach(SIDE_SECTIONS, () => 0);
  readonly #hashes = forEach(DOCUMENT_SECTIONS, startHash);
  readonly #extents = forEach(DOCUMENT_SECTIONS, (): Extent[] => []);
  /** Text of a document that has not ended, and so may yet turn out to belong to the next shard. */
  #open: { extents: Extent[]; hashBefore: Hash } | undefined;
  #size = 0;

  constructor(runs: RunBuffers) {
    this.#runs = runs;
  }

  /** Text up to a document's end. */
  *addText(bytes: Uint8Array): Iterable<Uint8Array> {
    for (const extent of this.#open?.extents ?? []) extend(this.#extents.text, extent);
    this.#open = undefined;
    yield* this.#write('text', bytes, this.#extents.text);
  }

  /** Text after the last document's end. */
  *addOpenText(bytes: Uint8Array): Iterable<Uint8Array> {
    this.#open ??= { extents: [], hashBefore: this.#hashes.text.copy() };
    yield* this.#write('text', bytes, this.#open.extents);
  }

  *add(name: SideSection, bytes: Uint8Array): Iterable<Uint8Array> {
    for (let at = 0; at < bytes.length; ) {
      const piece = bytes.subarray(at, at + RUN_BYTES - this.#gathered[name]);
      this.#runs[name].set(piece, this.#gathered[name]);
      this.#gathered[name] += piece.length;
      at += piece.length;
      if (this.#gathered[name] === RUN_BYTES) yield* this.#flush(name);
    }
  }

  *end(): Iterable<Uint8Array> {
    for (const name of SIDE_SECTIONS) yield* this.#flush(name);
  }

  /** Once it has ended. `overhang` is the text that it holds of a document that is not its own. */
  describe(width: SymbolWidth): {
    id: string;
    extents: Record<DocumentSection, Extent[]>;
    overhang: Extent[];
  } {
    const hashes = { ...this.#hashes, text: this.#open?.hashBefore ?? this.#hashes.text };
    const id = shardId(width, (name) => finishHash(hashes[name]));
    return { id, extents: this.#extents, overhang: this.#open?.extents ?? [] };
  }

  *#flush(name: SideSection): Iterable<Uint8Array> {
    yield* this.#write(name, this.#runs[name].subarray(0, this.#gathered[name]), this.#extents[name]);
    this.#gathered[name] = 0;
  }

  *#write(name: DocumentSection, bytes: Uint8Array, extents: Extent[]): Iterable<Uint8Array> {
    if (bytes.length === 0) return;
    this.#hashes[name].update(bytes);
    extend(extents, [this.#size, bytes.length]);
    this.#size += bytes.length;
    yield bytes;
  }
}

function extend(extents: Extent[], [offset, length]: Extent): void {
  const last = extents.at(-1);
  if (last && last[0] + last[1] === offset && last[1] + length <= MAX_EXTENT_BYTES) last[1] += length;
  else extents.push([offset, length]);
}

function forEach<Name extends string, Value>(names: readonly Name[], make: () => Value): Record<Name, Value> {
  return Object.fromEntries(names.map((name) => [name, make()])) as Record<Name, Value>;
}
