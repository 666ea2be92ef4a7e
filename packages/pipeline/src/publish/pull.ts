import { mkdir, open, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { SuffixmillError } from '@suffixmill/core';
import {
  distinctShards,
  type IndexSummary,
  MANIFEST_FILE,
  MAX_MANIFEST_BYTES,
  type Manifest,
  parseManifest,
  type ShardEntry,
  summarize,
  verifyShardFile,
} from '@suffixmill/format';
import { diskFault, keys, type Store } from '@suffixmill/store';
import { IndexFolder } from './index-folder.ts';

/** One published index, wherever it is. */
export interface PullSource {
  /** What errors call it. */
  location: string;
  /** If it is known, the manifest must have this id. */
  id?: string;
  /** Streams `manifest.json`, or a shard file that it lists, from byte `start` to the end. */
  read(file: string, options: { start: number; signal?: AbortSignal }): AsyncIterable<Uint8Array>;
}

export interface PullProgress {
  /** Bytes of the index that are here, and of the whole. */
  bytes: number;
  totalBytes: number;
}

export interface PullOptions {
  signal?: AbortSignal;
  onProgress?(progress: PullProgress): void;
}

export interface PullResult extends IndexSummary {
  /** Less than `bytes` by what the folder, or an interrupted pull, already had. */
  downloadedBytes: number;
}

export function storeSource(store: Store, id: string): PullSource {
  return {
    location: store.location,
    id,
    read(file, { start, signal }) {
      const key = file === MANIFEST_FILE ? keys.manifest(id) : keys.shard(file);
      return store.read(key, start > 0 ? { start, end: Number.MAX_SAFE_INTEGER } : undefined, { signal });
    },
  };
}

/**
 * Copies an index to the folder `out`, which switches to it only once every byte has been verified. Shards that
 * are there already are checked and kept, and a pull that was interrupted goes on from where it stopped.
 */
export async function pull(source: PullSource, out: string, options: PullOptions = {}): Promise<PullResult> {
  const manifest = await fetchManifest(source, options.signal);
  const folder = await IndexFolder.claim(out, { resume: true });
  const download = new Download(source, manifest, options);
  try {
    for (const entry of distinctShards(manifest)) await download.obtain(entry, folder);
    options.signal?.throwIfAborted();
    await folder.commit(manifest);
  } catch (error) {
    // After a full disk or a damaged source, the space is worth more than the head start.
    const isLasting = error instanceof SuffixmillError && ['io_error', 'corrupt_index'].includes(error.code);
    await (isLasting ? folder.release() : folder.suspend());
    throw error;
  }
  await folder.release();
  return { ...summarize(manifest), downloadedBytes: download.bytes };
}

async function fetchManifest(source: PullSource, signal?: AbortSignal): Promise<Manifest> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.read(MANIFEST_FILE, { start: 0, signal })) {
    size += chunk.length;
    if (size > MAX_MANIFEST_BYTES) break;
    chunks.push(Buffer.from(chunk));
  }
  const manifest = parseManifest(Buffer.concat(chunks), `the manifest at ${source.location}`);
  if (manifest.id !== (source.id ?? manifest.id)) throw damagedAt(source, `the manifest of ${source.id}`);
  return manifest;
}

class Download {
  bytes = 0;
  readonly #source: PullSource;
  readonly #options: PullOptions;
  readonly #totalBytes: number;
  #finishedBytes = 0;

  constructor(source: PullSource, manifest: Manifest, options: PullOptions) {
    this.#source = source;
    this.#options = options;
    this.#totalBytes = distinctShards(manifest).reduce((sum, { bytes }) => sum + bytes, 0);
  }

  async obtain(entry: ShardEntry, folder: IndexFolder): Promise<void> {
    const path = join(folder.store.location, keys.shard(entry.file));
    if (await this.#isIntact(join(folder.path, entry.file), entry)) await rm(path, { force: true });
    else await this.#fetchIntact(entry, path);
    this.#finishedBytes += entry.bytes;
    this.#report(0);
  }

  async #fetchIntact(entry: ShardEntry, path: string): Promise<void> {
    await mkdir(dirname(path), { recursive: true }).catch(diskFault('write', path));
    // A second try starts from nothing, in case the damage was in what an earlier pull left.
    for (let tries = 0; tries < 2; tries++) {
      await this.#fetchRest(entry, path);
      if (await this.#isIntact(path, entry)) return;
      await rm(path);
    }
    throw damagedAt(this.#source, entry.file);
  }

  async #fetchRest({ file, bytes }: ShardEntry, path: string): Promise<void> {
    const fault = diskFault('write', path);
    const target = await open(path, 'a').catch(fault);
    try {
      let size = (await target.stat()).size;
      const { signal } = this.#options;
      for await (const chunk of size < bytes ? this.#source.read(file, { start: size, signal }) : []) {
        signal?.throwIfAborted();
        await target.appendFile(chunk).catch(fault);
        this.bytes += chunk.length;
        size += chunk.length;
        if (size > bytes) break;
        this.#report(size);
      }
      await target.sync().catch(fault);
    } finally {
      await target.close();
    }
  }

  async #isIntact(path: string, expected: ShardEntry): Promise<boolean> {
    if ((await stat(path).catch(() => undefined))?.size !== expected.bytes) return false;
    const { signal } = this.#options;
    const [{ status }] = await Promise.allSettled([verifyShardFile(path, { expected, signal })]);
    signal?.throwIfAborted();
    return status === 'fulfilled';
  }

  #report(bytesOfShard: number): void {
    this.#options.onProgress?.({ bytes: this.#finishedBytes + bytesOfShard, totalBytes: this.#totalBytes });
  }
}

function damagedAt({ location }: PullSource, file: string): SuffixmillError {
  return new SuffixmillError(
    'corrupt_index',
    `${file} at ${location} is damaged, so nothing was replaced.\nSubmit the inputs again to rebuild it.`,
  );
}
