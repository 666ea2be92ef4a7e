import { SuffixmillError, type Symbols } from '@suffixmill/core';
import type { Algorithm, BuildPhase, Engine } from '@suffixmill/engine';
import {
  type DocumentSection,
  ShardEncoder,
  type ShardEntry,
  shardFileName,
  verifyShard,
} from '@suffixmill/format';
import { keys, openStore, type Store } from '@suffixmill/store';
import { loadExtents, readExtents, type StagedShard } from '../read/staged-shard.ts';
import type { TaskContext } from '../threads/protocol.ts';
import { writeBehind } from '../write-behind.ts';

export interface ShardRequest {
  /** The location of the store that holds the staged file, and gets the shard file. */
  store: string;
  staged: StagedShard;
  algorithm?: Algorithm;
}

export type ShardPhase = 'load' | BuildPhase | 'write';

export interface ShardProgress {
  phase: ShardPhase;
  /** While DC3 sorts: the recursion level at work, from 0. */
  level?: number;
  /** How much of this shard's build is done, from 0 to 1. */
  fraction: number;
}

export interface BuiltShard {
  entry: ShardEntry;
  /** The store had the file already. */
  reused: boolean;
  /** Most of the file is written beside the other phases. `write` is what is left after the last of them. */
  seconds: Record<ShardPhase, number>;
}

/** The share of a build that is over when the engine is done. */
const ENGINE_SHARE = 0.95;

/** The second step: makes a staged shard's file, unless the store has it from an earlier try or version. */
export async function buildShard(
  engine: Engine,
  request: ShardRequest,
  context: TaskContext<ShardProgress>,
): Promise<BuiltShard> {
  const store = openStore(request.store);
  const key = keys.shard(shardFileName(request.staged.id));
  const started = performance.now();
  void context.emit({ phase: 'load', fraction: 0 });
  const earlier = await findIntact(store, key, context.signal);
  if (earlier?.file === shardFileName(request.staged.id)) {
    const seconds = { load: secondsSince(started), sort: 0, lcp: 0, tree: 0, write: 0 };
    return { entry: earlier, reused: true, seconds };
  }
  return { ...(await sortAndWrite(engine, store, key, request, context)), reused: false };
}

/** The engine computes on its pool while this thread encodes and writes what it has finished. */
async function sortAndWrite(
  engine: Engine,
  store: Store,
  key: string,
  { staged, algorithm }: ShardRequest,
  { signal: cancel, emit }: TaskContext<ShardProgress>,
): Promise<Omit<BuiltShard, 'reused'>> {
  const started = performance.now();
  const { id, width, extents } = staged;
  const failure = new AbortController();
  const signal = AbortSignal.any([cancel, failure.signal]);
  const streamed = (name: DocumentSection) => readExtents(store, staged.key, extents[name], signal);
  const documentEnds = new Uint32Array(staged.documents);
  await loadExtents(store, staged.key, extents.documentEnds, documentEnds, signal);

  const text = awaited<Symbols>(signal);
  const arrays = { suffixArray: awaited(signal), lcp: awaited(signal), children: awaited(signal) };
  const encoder = new ShardEncoder({
    id,
    width,
    documentEnds,
    text: text.promise,
    names: streamed('names'),
    nameEnds: streamed('nameEnds'),
    records: streamed('records'),
    recordEnds: streamed('recordEnds'),
    suffixArray: arrays.suffixArray.promise,
    lcp: arrays.lcp.promise,
    children: arrays.children.promise,
  });
  const writing = store.write(key, writeBehind(encoder), { signal }).catch((error) => failure.abort(error));

  try {
    const { seconds } = await engine.build({
      width,
      documentEnds,
      algorithm,
      signal,
      async load(target) {
        await loadExtents(store, staged.key, extents.text, target, signal);
        void emit({ phase: 'sort', fraction: 0 });
        text.resolve(target);
      },
      onArray: (name, array) => arrays[name].resolve(array),
      onProgress: (progress) => void emit({ ...progress, fraction: progress.fraction * ENGINE_SHARE }),
    });
    const load = secondsSince(started) - seconds.sort - seconds.lcp - seconds.tree;
    const computed = performance.now();
    void emit({ phase: 'write', fraction: ENGINE_SHARE });
    await writing;
    signal.throwIfAborted();
    return { entry: encoder.entry, seconds: { load, ...seconds, write: secondsSince(computed) } };
  } catch (error) {
    // Whichever side failed first stops the other, and its error is the one to report.
    failure.abort(error);
    await writing;
    throw signal.reason;
  }
}

/** A file that has been damaged since it was built is built again, and so never passes to a new version. */
async function findIntact(store: Store, key: string, signal: AbortSignal): Promise<ShardEntry | undefined> {
  const found = await store.stat(key);
  if (!found) return undefined;
  const read = (into: Uint8Array, position: number) => store.readInto(key, into, position, { signal });
  return verifyShard({ name: key, size: found.size, read }, { signal }).catch((error) => {
    const unusable = ['corrupt_index', 'newer_format', 'not_found'];
    if (error instanceof SuffixmillError && unusable.includes(error.code)) return undefined;
    throw error;
  });
}

/** A value that the engine will hand over, unless the build stops first. */
function awaited<Value = Uint32Array>(signal: AbortSignal) {
  let resolve: (value: Value) => void = () => {};
  const promise = new Promise<Value>((fulfil, reject) => {
    resolve = fulfil;
    if (signal.aborted) reject(signal.reason);
    signal.addEventListener('abort', () => reject(signal.reason));
  });
  promise.catch(() => {});
  return { promise, resolve };
}

export function secondsSince(time: number): number {
  return (performance.now() - time) / 1000;
}
