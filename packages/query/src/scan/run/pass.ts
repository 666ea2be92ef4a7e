import type { StoredIndex } from '@suffixmill/format';
import { CopyFinder } from '../dedup/copy-finder.ts';
import type { WindowRule } from '../dedup/window-stream.ts';
import { CommonPrefixes } from '../order/common-prefixes.ts';
import { mergeStreams } from '../order/merge.ts';
import { ShardStream } from '../order/shard-stream.ts';
import type { Slice } from '../order/slices.ts';
import { RepeatFinder, type RepeatSearch } from '../repeats/repeat-finder.ts';
import { SubstringCounter } from '../repeats/substring-counter.ts';
import { type StringRules, WholeStrings } from '../repeats/whole-strings.ts';
import { type LoadedShard, type Placement, viewShard } from './loaded-shard.ts';
import type { Tally } from './tally.ts';

export type Question =
  | { kind: 'substrings'; rules: StringRules }
  | { kind: 'repeats'; rules: StringRules; search: RepeatSearch }
  | { kind: 'copies'; rule: WindowRule };

interface Tallies {
  substrings: SubstringCounter;
  repeats: RepeatFinder;
  copies: CopyFinder;
}

/** What one thread makes of a question. */
export type Answer<Asked extends Question> = ReturnType<Tallies[Asked['kind']]['result']>;

/** One reading of the order over some shards, as plain data that every thread gets. */
export interface Pass {
  question: Question;
  arena: SharedArrayBuffer;
  placements: Placement[];
  slices: Slice[];
  checkpointGap: number;
  /** In shared memory: how many slices have been claimed, and how many leaves each thread has read. */
  claimed: Int32Array;
  leavesRead: Float64Array;
}

/** About a millisecond of work. */
const BATCHES_A_STEP = 64;

/** Claims slices until none is left. It yields often, so that a caller with an event loop can attend to it. */
export function* workOnPass(index: StoredIndex, pass: Pass, thread: number): Generator<void, unknown> {
  const shards = pass.placements.map((placement) => viewShard(index, pass.arena, placement));
  const tally = tallyFor(pass.question, shards);
  const streams = tally.streams ?? shards.map((shard, number) => new ShardStream(shard, number));
  const texts = shards.map(({ text }) => text);
  const order = mergeStreams(streams, new CommonPrefixes(texts, pass.checkpointGap));

  for (let slice = claim(pass), batches = 1; slice; slice = claim(pass)) {
    for (const [number, stream] of streams.entries()) stream.seek(slice.leaves[number]);
    tally.startSlice?.(slice);
    for (let size = order.read(); size > 0; size = order.read()) {
      tally.take(order.batch, size);
      if (batches++ % BATCHES_A_STEP > 0) continue;
      pass.leavesRead[thread] = streams.reduce((sum, stream) => sum + stream.leavesRead, 0);
      yield;
    }
    tally.endSlice?.();
  }
  return tally.result();
}

function claim({ slices, claimed }: Pass): Slice | undefined {
  return slices[Atomics.add(claimed, 0, 1)];
}

function tallyFor(question: Question, shards: LoadedShard[]): Tally<unknown> {
  if (question.kind === 'copies') return new CopyFinder(shards, question.rule);
  const strings = new WholeStrings(shards, question.rules);
  if (question.kind === 'substrings') return new SubstringCounter(strings);
  return new RepeatFinder(shards, strings, question.search);
}
