import { setTimeout } from 'node:timers/promises';
import { fromErrorRecord } from '@suffixmill/core';
import type { Piscina } from 'piscina';
import { type IndexFiles, OpenedIndex } from '../../opened-index.ts';
import { sum } from '../../sum.ts';
import { cutIntoSlices } from '../order/slices.ts';
import { fillBarrierTable } from '../repeats/barriers.ts';
import { type Extra, type Placement, placedArrays, placedBytes, SCAN_READER } from './loaded-shard.ts';
import type { Meter } from './meter.ts';
import type { Answer, Question } from './order-work.ts';
import type { ThreadOutcome, ThreadTask } from './scan.thread.ts';
import { type Pass, type Work, workOnPass } from './work.ts';

export interface ScannerOptions {
  threads: number;
  arenaBytes: number;
  checkpointGap: number;
  meter: Meter;
}

const SYMBOLS_A_LOAD = 2 ** 23;
/** Enough that no thread is left alone with a large slice at the end. */
const SLICES_A_THREAD = 16;
const MILLISECONDS_A_POLL = 20;
/** The threads make little garbage, so they need no room for much. */
const YOUNG_GENERATION_MB = 4;

/** Loads shards into one arena, and reads their suffixes in one order, on as many threads as it is given. */
export class Scanner {
  readonly index: OpenedIndex;
  readonly #options: ScannerOptions;
  /** It is reused, never dropped: shared memory stays resident until every thread has collected its garbage. */
  readonly #arena: SharedArrayBuffer;
  #pool: Piscina<ThreadTask, ThreadOutcome> | undefined;

  constructor(files: IndexFiles, options: ScannerOptions) {
    this.#options = options;
    this.#arena = new SharedArrayBuffer(options.arenaBytes);
    this.index = new OpenedIndex(files, SCAN_READER);
  }

  /** Loads shards into the arena: after those of `beside`, and over whatever else was there. */
  async load(shards: number[], extra: Extra, beside: Placement[] = []): Promise<Placement[]> {
    const { manifest } = this.index;
    const bytes = ({ shard, extra }: Placement) => placedBytes(manifest.shards[shard], manifest.width, extra);
    const placements: Placement[] = [];
    let offset = sum(beside, bytes);
    for (const shard of shards) {
      const placement = { shard, offset, extra };
      await this.#loadShard(placement);
      placements.push(placement);
      offset += bytes(placement);
    }
    return placements;
  }

  arrays(placement: Placement): ReturnType<typeof placedArrays> {
    return placedArrays(this.index, this.#arena, placement);
  }

  /**
   * Puts a question to the suffixes of loaded shards, and returns each thread's answer.
   * Suffixes that share their first `depth` symbols go to the same thread.
   */
  async ask<Asked extends Question>(
    question: Asked,
    placements: Placement[],
    depth: number,
  ): Promise<Answer<Asked>[]> {
    if (placements.length === 0) return [];
    const { checkpointGap, threads } = this.#options;
    const shards = placements.map(({ shard }) => this.index.shard(shard));
    const slices = cutIntoSlices(shards, threads === 1 ? 1 : threads * SLICES_A_THREAD, depth);
    return (await this.run(
      { kind: 'order', question, slices, checkpointGap },
      placements,
    )) as Answer<Asked>[];
  }

  /** Shares out one reading of loaded shards among the threads. */
  async run(work: Work, placements: Placement[]): Promise<unknown[]> {
    const { threads, meter } = this.#options;
    const claimed = new Int32Array(new SharedArrayBuffer(4));
    const done = new Float64Array(new SharedArrayBuffer(8 * threads));
    const pass: Pass = { work, arena: this.#arena, placements, claimed, done };
    let reported = 0;
    const report = (symbols = sum([...done], Number)) => {
      meter.add(work.kind, symbols - reported);
      reported = symbols;
      return meter.pause();
    };
    const answers = await (threads === 1 ? this.#runHere(pass, report) : this.#runInPool(pass, report));
    await report(sum(placements, ({ shard }) => this.index.manifest.shards[shard].symbols));
    return answers;
  }

  /** Stops the threads, even at work, and gives back the descriptors. */
  async close(): Promise<void> {
    await this.#pool?.destroy();
    this.index.close();
  }

  async #loadShard(placement: Placement): Promise<void> {
    const { meter } = this.#options;
    const shard = this.index.shard(placement.shard);
    const { ends, extra, text } = this.arrays(placement);
    shard.documentEnds.read(0, ends.length, ends);
    for (let start = 0; start < text.length; start += SYMBOLS_A_LOAD) {
      const end = Math.min(start + SYMBOLS_A_LOAD, text.length);
      shard.text.read(start, end, text.subarray(start, end));
      meter.add('load', end - start);
      await meter.pause();
    }
    if (placement.extra === 'barriers') fillBarrierTable(text, this.index.alphabet.barrier, extra);
    else extra.fill(0);
  }

  async #runHere(pass: Pass, report: () => Promise<void>): Promise<unknown[]> {
    const work = workOnPass(this.index, pass, 0);
    let step = work.next();
    for (; !step.done; step = work.next()) await report();
    return [step.value];
  }

  async #runInPool(pass: Pass, report: () => Promise<void>): Promise<unknown[]> {
    this.#pool ??= await startPool(this.#options.threads);
    const pool = this.#pool;
    const answers = Promise.all(
      Array.from(pass.done, async (_, thread) => {
        const outcome = await pool.run({ files: this.index.files, pass, thread });
        if ('error' in outcome) throw fromErrorRecord(outcome.error);
        return outcome.answer;
      }),
    );
    for (;;) {
      const settled = await Promise.race([answers, setTimeout(MILLISECONDS_A_POLL)]);
      if (settled) return settled;
      await report();
    }
  }
}

async function startPool(threads: number): Promise<Piscina<ThreadTask, ThreadOutcome>> {
  const { Piscina } = await import('piscina');
  return new Piscina({
    filename: new URL('./scan.thread.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
  });
}
