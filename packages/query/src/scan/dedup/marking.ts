import type { Symbols } from '@suffixmill/core';
import type { Manifest, ShardEntry } from '@suffixmill/format';
import { sum } from '../../sum.ts';
import { type Placement, placedBytes } from '../run/loaded-shard.ts';
import type { Meter } from '../run/meter.ts';
import type { Scanner } from '../run/scanner.ts';
import type { Round } from './plan.ts';
import { sieveArrays, sieveBytes } from './sieve.ts';
import type { WindowRule } from './window-stream.ts';

export interface MarkedShard {
  shard: number;
  text: Symbols;
  ends: Uint32Array;
  marks: Int32Array;
}

/** Carries out the rounds of a plan. */
export class Marking {
  /** What its scanner must have room for. */
  readonly arenaBytes: number;
  readonly #manifest: Manifest;
  readonly #rounds: Round[];
  readonly #rule: WindowRule;
  readonly #sieves: boolean;
  readonly #sieve: SharedArrayBuffer;

  constructor(manifest: Manifest, rounds: Round[], rule: WindowRule, sieves: boolean) {
    this.#manifest = manifest;
    this.#rounds = rounds;
    this.#rule = rule;
    this.#sieves = sieves;
    this.arenaBytes = this.#mostInAPass((shard) => placedBytes(shard, manifest.width, 'marks'));
    this.#sieve = new SharedArrayBuffer(this.#mostInAPass(({ symbols }) => sieveBytes(symbols)));
  }

  announce(meter: Meter): void {
    const symbolsOf = (shards: number[]) => sum(shards, (shard) => this.#manifest.shards[shard].symbols);
    for (const { shards, partners } of this.#rounds) {
      meter.expect('load', symbolsOf(shards) + sum(partners, symbolsOf));
      for (const group of partners) {
        const symbols = symbolsOf(shards) + symbolsOf(group);
        meter.expect('order', symbols);
        if (this.#sieves && shards.length + group.length > 1) meter.expect('sieve', 2 * symbols);
      }
    }
  }

  /** Every shard in order, once its marks are final. Its arrays last until the next is asked for. */
  async *shards(scanner: Scanner): AsyncGenerator<MarkedShard> {
    for (const { shards, partners } of this.#rounds) {
      const marked = await scanner.load(shards, 'marks');
      for (const group of partners) {
        await this.#markCopies(scanner, [...(await scanner.load(group, 'nothing', marked)), ...marked]);
      }
      for (const placement of marked) {
        const { text, ends, extra: marks } = scanner.arrays(placement);
        yield { shard: placement.shard, text, ends, marks };
      }
    }
  }

  async #markCopies(scanner: Scanner, placements: Placement[]): Promise<void> {
    const rule = this.#rule;
    const sieve = this.#sieve;
    const texts = placements.map((placement) => scanner.arrays(placement).text);
    const { owners, cleared } = sieveArrays(sieve, texts);
    // A shard alone has no copies elsewhere, so all of it is cleared from the start.
    for (const bits of cleared) bits.fill(texts.length === 1 ? -1 : 0);
    if (this.#sieves && texts.length > 1) {
      owners.fill(0);
      await scanner.run({ kind: 'sieve', step: 'claim', sieve, window: rule.length }, placements);
      await scanner.run({ kind: 'sieve', step: 'clear', sieve, window: rule.length }, placements);
    }
    await scanner.ask({ kind: 'copies', rule, sieve }, placements, rule.length);
  }

  #mostInAPass(bytes: (shard: ShardEntry) => number): number {
    const bytesOf = (shards: number[]) => sum(shards, (shard) => bytes(this.#manifest.shards[shard]));
    return this.#rounds
      .flatMap(({ shards, partners }) => partners.map((group) => bytesOf(shards) + bytesOf(group)))
      .reduce((most, needed) => Math.max(most, needed));
  }
}
