import type { OpenedIndex } from '../../opened-index.ts';
import { sum } from '../../sum.ts';
import type { StringRules } from '../repeats/whole-strings.ts';
import { Budget, type TunedOptions } from './budget.ts';
import { type Placement, placedBytes } from './loaded-shard.ts';
import { Meter } from './meter.ts';
import { Scanner } from './scanner.ts';

/** A corpus with the text of every shard in memory. Its scanner must be closed. */
export interface WholeCorpus {
  scanner: Scanner;
  placements: Placement[];
  rules: StringRules;
  meter: Meter;
  longestPage: number;
  /** What each thread may take for the question's own use: its `threadBytes`, and a share of what is left over. */
  workspace: number;
}

/** Loads all the text for `question`, which takes at least `threadBytes` in each thread, or refuses at once. */
export async function loadWholeCorpus(
  index: OpenedIndex,
  question: { name: string; threadBytes: number },
  options: TunedOptions,
): Promise<WholeCorpus> {
  const { manifest, alphabet } = index;
  const { barrier } = alphabet;
  const extra = barrier < 0 ? 'nothing' : 'barriers';
  const budget = new Budget(question.name, manifest, options);
  const need = (threads: number): number =>
    budget.baseBytes(threads) +
    sum(manifest.shards, (shard) => budget.shardBytes(shard, extra, threads)) +
    threads * question.threadBytes;
  const threads = budget.threadsThatFit(need);
  if (threads === 0) throw budget.memory.refusal(need(1), 'it keeps all the text in memory');

  const meter = new Meter(options);
  meter.expect('load', manifest.symbols);
  meter.expect('order', manifest.symbols);
  const arenaBytes = sum(manifest.shards, (shard) => placedBytes(shard, manifest.width, extra));
  const { checkpointGap, longestPage } = budget.tuning;
  const scanner = new Scanner(index.files, { threads, arenaBytes, checkpointGap, meter });
  try {
    return {
      scanner,
      placements: await scanner.load([...manifest.shards.keys()], extra),
      rules: { characters: manifest.kind === 'text', barrier },
      meter,
      longestPage,
      workspace: question.threadBytes + (budget.memory.bytes - need(threads)) / threads,
    };
  } catch (error) {
    await scanner.close();
    throw error;
  }
}
