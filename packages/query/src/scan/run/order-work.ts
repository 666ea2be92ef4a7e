import { CopyFinder } from '../dedup/copy-finder.ts';
import type { WindowRule } from '../dedup/window-stream.ts';
import { CommonPrefixes } from '../order/common-prefixes.ts';
import { mergeStreams } from '../order/merge.ts';
import { ShardStream } from '../order/shard-stream.ts';
import type { Slice } from '../order/slices.ts';
import { RepeatFinder, type RepeatSearch } from '../repeats/repeat-finder.ts';
import { SubstringCounter } from '../repeats/substring-counter.ts';
import { type StringRules, WholeStrings } from '../repeats/whole-strings.ts';
import type { LoadedShard } from './loaded-shard.ts';
import type { Tally } from './tally.ts';
import type { Share } from './work.ts';

export type Question =
  | { kind: 'substrings'; rules: StringRules }
  | { kind: 'repeats'; rules: StringRules; search: RepeatSearch }
  | { kind: 'copies'; rule: WindowRule; sieve: SharedArrayBuffer };

interface Tallies {
  substrings: SubstringCounter;
  repeats: RepeatFinder;
  copies: CopyFinder;
}

/** What one thread makes of a question. */
export type Answer<Asked extends Question> = ReturnType<Tallies[Asked['kind']]['result']>;

/** A question to the suffixes of the loaded shards, in one order. */
export interface OrderWork {
  kind: 'order';
  question: Question;
  slices: Slice[];
  checkpointGap: number;
}

const BATCHES_A_STEP = 64;

export function* workOnOrder(work: OrderWork, shards: LoadedShard[], share: Share): Generator<void, unknown> {
  const tally = tallyFor(work.question, shards);
  const streams = tally.streams ?? shards.map((shard, number) => new ShardStream(shard, number));
  const texts = shards.map(({ text }) => text);
  const order = mergeStreams(streams, new CommonPrefixes(texts, work.checkpointGap));
  let batches = 0;
  for (const slice of share.claim(work.slices)) {
    for (const [number, stream] of streams.entries()) stream.seek(slice.leaves[number]);
    tally.startSlice?.(slice);
    for (let size = order.read(); size > 0; size = order.read()) {
      tally.take(order.batch, size);
      if (++batches % BATCHES_A_STEP > 0) continue;
      share.report(streams.reduce((sum, stream) => sum + stream.leavesRead, 0));
      yield;
    }
    tally.endSlice?.();
  }
  return tally.result();
}

function tallyFor(question: Question, shards: LoadedShard[]): Tally<unknown> {
  if (question.kind === 'copies') return new CopyFinder(shards, question.rule, question.sieve);
  const strings = new WholeStrings(shards, question.rules);
  if (question.kind === 'substrings') return new SubstringCounter(strings);
  return new RepeatFinder(shards, strings, question.search);
}
