import type { StoredIndex } from '@suffixmill/format';
import { type SieveWork, workOnSieve } from '../dedup/sieve-work.ts';
import { type Placement, placedArrays, viewShard } from './loaded-shard.ts';
import { type OrderWork, workOnOrder } from './order-work.ts';

export type Work = OrderWork | SieveWork;

/** One reading of some loaded shards, as plain data that every thread gets. */
export interface Pass {
  work: Work;
  arena: SharedArrayBuffer;
  placements: Placement[];
  /** In shared memory: how many pieces of the work have been claimed, and how many symbols each thread has done. */
  claimed: Int32Array;
  done: Float64Array;
}

/** How a thread takes its part in a pass. */
export interface Share {
  /** Those of the pieces that no other thread comes to first. */
  claim<Piece>(pieces: Piece[]): Iterable<Piece>;
  report(symbolsDone: number): void;
}

/** Does one thread's share. It yields often, so that a caller with an event loop can attend to it. */
export function workOnPass(index: StoredIndex, pass: Pass, thread: number): Generator<void, unknown> {
  const { work, arena, placements, claimed, done } = pass;
  const share: Share = {
    *claim(pieces) {
      for (let i = Atomics.add(claimed, 0, 1); i < pieces.length; i = Atomics.add(claimed, 0, 1))
        yield pieces[i];
    },
    report(symbolsDone) {
      done[thread] = symbolsDone;
    },
  };
  if (work.kind === 'sieve') {
    const texts = placements.map((placement) => placedArrays(index, arena, placement).text);
    return workOnSieve(work, texts, share);
  }
  const shards = placements.map((placement) => viewShard(index, arena, placement));
  return workOnOrder(work, shards, share);
}
