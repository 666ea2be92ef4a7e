import { choiceOption, wholeOption } from '../../check-options.ts';
import type { OpenedIndex } from '../../opened-index.ts';
import type { DedupOptions, DedupResult } from '../../types.ts';
import { Budget, type TunedOptions } from '../run/budget.ts';
import { Meter } from '../run/meter.ts';
import { Scanner } from '../run/scanner.ts';
import { deliver } from './deliver.ts';
import { LineWriter } from './line-writer.ts';
import { type MarkedShard, Marking } from './marking.ts';
import { planDedup } from './plan.ts';
import { unitOf } from './units.ts';
import type { WindowRule } from './window-stream.ts';

/** Removes every symbol that lies in a copied window, and writes what is left of each document, in order. */
export async function dedup(index: OpenedIndex, options: DedupOptions & TunedOptions): Promise<DedupResult> {
  const { manifest } = index;
  const { keep = 'first', cut = 'characters', ranges = false } = options;
  const rule: WindowRule = {
    length: wholeOption('minLength', options.minLength, 1),
    keep: choiceOption('keep', keep, ['first', 'none']),
  };
  const unit = unitOf(choiceOption('cut', cut, ['characters', 'words', 'lines']), manifest.kind);
  const budget = new Budget('dedup', manifest, options);
  const { threads, rounds } = planDedup(manifest, keep, budget);

  const meter = new Meter(options);
  const marking = new Marking(manifest, rounds, rule, rule.length >= budget.tuning.leastSievedWindow);
  marking.announce(meter);
  meter.expect('write', manifest.symbols);
  const { checkpointGap } = budget.tuning;
  const scanner = new Scanner(index.files, { threads, arenaBytes: marking.arenaBytes, checkpointGap, meter });
  const writer = new LineWriter(scanner.index, { length: rule.length, unit }, ranges);
  try {
    await deliver(linesOf(marking.shards(scanner), writer, meter), options.out, index.files.shardFolder);
    return { documents: manifest.documents, symbols: manifest.symbols, ...writer.removed };
  } finally {
    await scanner.close();
  }
}

async function* linesOf(
  shards: AsyncIterable<MarkedShard>,
  writer: LineWriter,
  meter: Meter,
): AsyncGenerator<Uint8Array> {
  for await (const shard of shards) {
    for (const { lines, symbols } of writer.write(shard)) {
      if (lines) yield Buffer.from(lines);
      meter.add('write', symbols);
      await meter.pause();
    }
  }
}
