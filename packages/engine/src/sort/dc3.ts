/**
 * DC3 (Kärkkäinen, Sanders and Burkhardt) on a string of names, with two changes that spare it most of its work.
 *
 * A name is the first slot of its group, so a suffix that is alone in its group has its final rank, and each level
 * visits only the groups that are left. And a group's sample is sorted within the group's own slots, so all levels
 * share one `order`, and the groups of a level are independent tasks.
 */

import type { Build } from '../build.ts';
import { Allocator, NAME_PADDING, type SortLayout } from '../layout.ts';
import { cut, type Range } from '../ranges.ts';
import { partition, SORT_KEY, stripesOf } from './partition.ts';

interface Level {
  level: number;
  /** The address and length of its string. */
  names: number;
  length: number;
}

/** The slots that are still tied at one level. */
interface Groups {
  /** Each holds whole groups, and fits in one task. */
  batches: Range[];
  giants: Range[];
}

/** Puts `order` in the order of the suffixes of `names`. On entry it is sorted by first name, as `ties` shows. */
export async function rankNames(build: Build, layout: SortLayout, length: number): Promise<void> {
  build.gauge.enter('dc3');
  await new Dc3(build, layout, length).sort({ level: 0, names: layout.names, length });
}

class Dc3 {
  readonly #build: Build;
  readonly #layout: SortLayout;
  readonly #slots: number;
  readonly #deeperNames: Allocator;

  constructor(build: Build, layout: SortLayout, slots: number) {
    this.#build = build;
    this.#layout = layout;
    this.#slots = slots;
    this.#deeperNames = new Allocator(layout.deeperNames);
  }

  /** Sorts the groups of `level`. Below the top, it also turns the level's names into ranks. */
  async sort(level: Level): Promise<void> {
    const groups = await this.#findGroups(level);
    if (groups.batches.length + groups.giants.length === 0) return;
    const sample = this.#allocateSample(level);

    this.#enter(level, sample, 'down');
    await this.#nameSampleTriples(level, groups);
    await this.sort(sample);

    this.#enter(level, sample, 'up');
    await this.#build.run('mergeGroups', groups.batches);
    await this.#mergeGiants(groups.giants);
    // A step of its own, since merging one group reads the names of others.
    if (level.level > 0) await this.#writeRanks(groups);
  }

  async #findGroups({ level }: Level): Promise<Groups> {
    const build = this.#build;
    const { taskItems } = build.tuning;
    const spans = cut(0, this.#slots, taskItems / 2);
    build.set({ level });
    const hasGroup = await build.run(
      'surveyGroups',
      spans.map(([start, end], i) => [start, end, this.#slots, build.layout.surveys + 12 * i]),
    );
    const surveys = build.integers(build.layout.surveys, 3 * spans.length);
    const groups: Groups = { batches: [], giants: [] };
    for (let span = 0; span < spans.length; span++) {
      if (!hasGroup[span]) continue;
      const [first, last, end] = [surveys[3 * span], surveys[3 * span + 1], surveys[3 * span + 2]];
      if (end - first <= taskItems) {
        groups.batches.push([first, end]);
        continue;
      }
      if (last > first) groups.batches.push([first, last]);
      (end - last > taskItems ? groups.giants : groups.batches).push([last, end]);
    }
    return groups;
  }

  #allocateSample({ level, length }: Level): Level {
    const sampleLength = length - Math.ceil(length / 3);
    const names = this.#deeperNames.take(4 * (sampleLength + NAME_PADDING));
    return { level: level + 1, names, length: sampleLength };
  }

  #enter({ level, names, length }: Level, sample: Level, direction: 'down' | 'up'): void {
    this.#build.set({ level, names, sampleNames: sample.names, firstHalf: firstHalf(length) });
    this.#build.gauge.enterLevel(level, direction);
    for (const string of [{ names, length }, sample]) {
      this.#build.integers(string.names + 4 * string.length, NAME_PADDING).fill(0);
    }
  }

  async #nameSampleTriples({ length }: Level, { batches, giants }: Groups): Promise<void> {
    const build = this.#build;
    await build.run('inheritNames', cut(0, firstHalf(length), build.tuning.taskItems));
    const { small, uniform } = await partition(build, this.#layout, giants, {
      sortKey: SORT_KEY.triple,
      depth: 0,
    });
    await build.run('nameTriples', stripesOf(build, [...uniform, ...small, ...batches]));
  }

  /** As `mergeGroups`, for groups that take the whole pool: a parallel sort, then a merge cut into stripes. */
  async #mergeGiants(giants: Range[]): Promise<void> {
    const build = this.#build;
    const { kernels } = build;
    const halves = giants.map(([start, end]) => ({ start, middle: kernels.findNonSample(start, end), end }));
    const nonSample = halves.map(({ middle, end }): Range => [middle, end]);
    const { small } = await partition(build, this.#layout, nonSample, { sortKey: SORT_KEY.rank, depth: 0 });
    await build.run('sortNonSample', small);
    await build.run(
      'mergeStripe',
      halves.flatMap(({ start, middle, end }) =>
        cut(start, end, build.tuning.pieceItems).map((stripe) => [...stripe, start, middle, end]),
      ),
    );
    await build.run('copyBack', this.#stripes(giants));
  }

  async #writeRanks({ batches, giants }: Groups): Promise<void> {
    await this.#build.run('writeRanks', [...this.#stripes(giants), ...batches]);
  }

  #stripes(giants: Range[]): Range[] {
    return giants.flatMap((giant) => cut(...giant, this.#build.tuning.taskItems));
  }
}

/** How many indexes below `length` are 1 modulo 3. */
function firstHalf(length: number): number {
  return Math.floor((length + 1) / 3);
}
