import { damaged } from '../checks.ts';
import { type Manifest, summarize } from '../manifest.ts';
import { checkEntry } from '../shard/layout.ts';
import type { RandomAccessFile } from './file.ts';
import { DEFAULT_CACHE_BYTES, PageCache } from './page-cache.ts';
import { Shard } from './shard.ts';

export interface ReaderOptions {
  /** The most memory for pages that have been read, over all shards. Default: 256 MiB, filled as needed. */
  cacheBytes?: number;
}

/** A manifest and its shards, each of which is opened on first use. */
export class StoredIndex {
  readonly manifest: Manifest;
  /** The number of each shard's first document, and last the count of all. */
  readonly firstDocuments: number[] = [0];
  readonly #openFile: (name: string) => RandomAccessFile;
  readonly #cache: PageCache;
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
  }

  shard(number: number): Shard {
    this.#shards[number] ??= this.#open(number);
    return this.#shards[number];
  }

  /** Gives back the file descriptors. */
  close(): void {
    for (const shard of this.#shards.splice(0)) shard?.file.close();
  }

  #open(number: number): Shard {
    const listed = this.manifest.shards[number];
    const file = this.#openFile(listed.file);
    try {
      const shard = new Shard(file, this.#cache);
      checkEntry(file.name, shard.entry, listed);
      if (shard.symbols > 0 && shard.width !== this.manifest.width) {
        throw damaged(file.name, 'its symbols are not as wide as the manifest says');
      }
      return shard;
    } catch (error) {
      file.close();
      throw error;
    }
  }
}
