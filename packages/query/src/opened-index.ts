import { join } from 'node:path';
import { type Manifest, openLocalFile, type ReaderOptions, StoredIndex } from '@suffixmill/format';
import { Alphabet } from './text/alphabet.ts';
import { looksLikeRna } from './text/strands.ts';

const RNA_SAMPLE = 4096;

/** One version of an index on this machine's disk. It is plain data, so a thread can open the same version. */
export interface IndexFiles {
  manifest: Manifest;
  shardFolder: string;
}

/** What every question works on: an index's shards, and what their symbols stand for. */
export class OpenedIndex extends StoredIndex {
  readonly files: IndexFiles;
  readonly alphabet: Alphabet;
  #isRna: boolean | undefined;

  constructor(files: IndexFiles, options?: ReaderOptions) {
    super(files.manifest, (name) => openLocalFile(join(files.shardFolder, name)), options);
    this.files = files;
    this.alphabet = new Alphabet(files.manifest);
  }

  /** Whether the complement of `A` is `U`, judged by the corpus's first symbols. */
  get isRna(): boolean {
    this.#isRna ??= looksLikeRna(this.#firstSymbols());
    return this.#isRna;
  }

  #firstSymbols(): number[] {
    const sample: number[] = [];
    for (let shard = 0; shard < this.manifest.shards.length && sample.length < RNA_SAMPLE; shard++) {
      const { text } = this.shard(shard);
      sample.push(...text.read(0, Math.min(text.length, RNA_SAMPLE - sample.length)));
    }
    return sample;
  }
}
