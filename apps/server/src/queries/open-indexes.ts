import { readFileSync } from 'node:fs';
import { parseManifest } from '@suffixmill/format';
import { type Index, openIndexFiles } from '@suffixmill/query';
import type { IndexFiles } from './served-versions.ts';

const MAX_OPEN = 4;
const CACHE_BYTES = 128 * 2 ** 20;
/** An open file keeps its room on disk even after clean-up has removed it. */
const IDLE_MILLISECONDS = 60_000;

/** The indexes that one thread has used lately. It works on one at a time. */
export class OpenIndexes {
  /** The least recently used comes first. One that is in use is not here, so nothing can close it. */
  readonly #idle = new Map<string, { index: Index; since: number }>();

  constructor() {
    setInterval(() => this.#trim(), IDLE_MILLISECONDS / 2).unref();
  }

  async use<Result>(files: IndexFiles, work: (index: Index) => Promise<Result>): Promise<Result> {
    const index = this.#idle.get(files.manifestPath)?.index ?? open(files);
    this.#idle.delete(files.manifestPath);
    try {
      return await work(index);
    } finally {
      this.#idle.set(files.manifestPath, { index, since: performance.now() });
      if (this.#idle.size > MAX_OPEN) this.#trim();
    }
  }

  #trim(): void {
    for (const [key, { index, since }] of this.#idle) {
      if (this.#idle.size <= MAX_OPEN && performance.now() - since < IDLE_MILLISECONDS) return;
      this.#idle.delete(key);
      void index.close();
    }
  }
}

function open({ manifestPath, shardFolder }: IndexFiles): Index {
  const manifest = parseManifest(readFileSync(manifestPath), manifestPath);
  return openIndexFiles({ manifest, shardFolder }, { cacheBytes: CACHE_BYTES });
}
