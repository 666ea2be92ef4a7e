import { damaged } from '../checks.ts';
import { type Manifest, summarize } from '../manifest.ts';
import { checkEntry } from '../shard/layout.ts';
import { MAX_DESCRIPTORS, type RandomAccessFile } from './file.ts';
import { DEFAULT_CACHE_BYTES, PageCache } from './page-cache.ts';
import { Shard } from './shard.ts';

export interface ReaderOptions {
  /** The most memory for pages that have been read, over all shards. Default: 256 MiB, filled as needed. */
  cacheBytes?: number;
}

/**
 * A manifest and its shards, each of which is first read when it is used. As many files as descriptors allow
 * are opened at once, and those can still be read after the index has been replaced or removed.
 */
export class StoredIndex {
  readonly manifest: Manifest;
  /** The number of each shard's first document, and last the count of all. */
  readonly firstDocuments: number[] = [0];
  readonly #openFile: (name: string) => RandomAccessFile;
  readonly #cache: PageCache;
  readonly #files: (RandomAccessFile | undefined)[] = [];
  readonly #shards: (Shard | undefined)[] = [];

  constructor(
    manifest: Manifest,
    openFile: (name: string) => RandomAccessFile,
    { cacheBytes = DEFAULT_CACHE_BYTES }: ReaderOptions = {},
  ) {
    this.manifest = manifest;
    this.#openFile = openFile;
    for (const [number, { documents }] of manifest.shards.entries()) {
      this.firstDocuments.push(this.firstDocuments[number] + documents);
    }
    // Enough for all of a small index, although the cache rounds down and each section ends in a part page.
    const enough = 2 * (summarize(manifest).bytes + manifest.shards.length * 2 ** 17);
    this.#cache = new PageCache(Math.min(cacheBytes, enough));
    try {
      for (const { file } of manifest.shards.slice(0, MAX_DESCRIPTORS)) this.#files.push(openFile(file));
    } catch {
      // Whoever asks for that shard meets the same error.
    }
  }

  shard(number: number): Shard {
    this.#shards[number] ??= this.#open(number);
    return this.#shards[number];
  }

  /** Gives back the file descriptors. */
  close(): void {
    this.#shards.length = 0;
    for (const file of this.#files.splice(0)) file?.close();
  }

  #open(number: number): Shard {
    const listed = this.manifest.shards[number];
    this.#files[number] ??= this.#openFile(listed.file);
    const shard = new Shard(this.#files[number], this.#cache);
    checkEntry(shard.file.name, shard.entry, listed);
    if (shard.symbols > 0 && shard.width !== this.manifest.width) {
      throw damaged(shard.file.name, 'its symbols are not as wide as the manifest says');
    }
    return shard;
  }
}
