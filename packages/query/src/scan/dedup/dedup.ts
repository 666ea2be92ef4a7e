import { wholeOption } from '../../check-options.ts';
import type { OpenedIndex } from '../../opened-index.ts';
import type { DedupOptions, DedupResult } from '../../types.ts';
import { choiceOption } from '../choice-option.ts';
import { Budget, sum, type TunedOptions } from '../run/budget.ts';
import { type Extra, placedBytes } from '../run/loaded-shard.ts';
import { Meter } from '../run/meter.ts';
import { Scanner } from '../run/scanner.ts';
import { deliver } from './deliver.ts';
import { LineWriter } from './line-writer.ts';
import { planDedup, type Round } from './plan.ts';
import { unitOf } from './units.ts';
import type { WindowRule } from './window-stream.ts';

/** Removes every symbol that lies in a copied window, and writes what is left of each document, in order. */
export async function dedup(index: OpenedIndex, options: DedupOptions & TunedOptions): Promise<DedupResult> {
  const { manifest, alphabet } = index;
  const { keep = 'first', cut = 'characters', ranges = false } = options;
  const rule: WindowRule = {
    length: wholeOption('minLength', options.minLength, 1),
    keep: choiceOption('keep', keep, ['first', 'none']),
  };
  const unit = unitOf(choiceOption('cut', cut, ['characters', 'words', 'lines']), manifest.kind);
  const budget = new Budget(manifest, options);
  const { threads, rounds } = planDedup(manifest, keep, budget);

  const meter = new Meter(symbolsOfPlan(index, rounds), options);
  const { barrier } = alphabet;
  const { checkpointGap } = budget.tuning;
  const arenaBytes = arenaOfPlan(index, rounds);
  const scanner = new Scanner(index.files, { threads, arenaBytes, checkpointGap, meter });
  const writer = new LineWriter(scanner.index, { length: rule.length, barrier, unit }, ranges);
  try {
    await deliver(runRounds(rounds, rule, scanner, writer, meter), options.out, index.files);
    return { documents: manifest.documents, symbols: manifest.symbols, ...writer.removed };
  } finally {
    await scanner.close();
  }
}

async function* runRounds(
  rounds: Round[],
  rule: WindowRule,
  scanner: Scanner,
  writer: LineWriter,
  meter: Meter,
): AsyncGenerator<Uint8Array> {
  for (const { shards, partners } of rounds) {
    const marked = await scanner.load(shards, 'marks');
    for (const group of partners) {
      const loaded = await scanner.load(group, 'nothing', marked);
      await scanner.ask({ kind: 'copies', rule }, [...loaded, ...marked], rule.length);
    }
    for (const placement of marked) {
      const { text, ends, extra: marks } = scanner.arrays(placement);
      for (const { lines, symbols } of writer.write({ shard: placement.shard, text, ends, marks })) {
        if (lines) yield Buffer.from(lines);
        meter.add('write', symbols);
        await meter.pause();
      }
    }
  }
}

function symbolsOfPlan({ manifest }: OpenedIndex, rounds: Round[]) {
  const symbols = (shards: number[]) => sum(shards, (shard) => manifest.shards[shard].symbols);
  const ofPartners = sum(rounds, ({ partners }) => sum(partners, symbols));
  return {
    load: ofPartners + manifest.symbols,
    scan: ofPartners + sum(rounds, ({ shards, partners }) => partners.length * symbols(shards)),
    write: manifest.symbols,
  };
}

function arenaOfPlan({ manifest }: OpenedIndex, rounds: Round[]): number {
  const bytes = (shards: number[], extra: Extra) =>
    sum(shards, (shard) => placedBytes(manifest.shards[shard], manifest.width, extra));
  return rounds
    .flatMap(({ shards, partners }) =>
      partners.map((group) => bytes(shards, 'marks') + bytes(group, 'nothing')),
    )
    .reduce((most, needed) => Math.max(most, needed));
}
