import { forEachAtOnce, SMALL_FILES_AT_ONCE } from '../at-once.ts';
import type { Store, StoredFile } from '../store.ts';
import type { Needs } from './needs.ts';
import { underNotice } from './removal-notice.ts';

/** What is needed is worked out again for each batch, and publishers wait for at most one. */
const BATCH_FILES = 200;

export type GarbageTest = (file: StoredFile, needs: Needs) => boolean;

interface SweeperSettings {
  /** Files written after this time, in milliseconds, stay. */
  cutoff: number;
  dryRun: boolean;
  findNeeds(): Promise<Needs>;
}

/** Removes files that are old, and that are garbage by a look taken just before. */
export class Sweeper {
  /** The size of all that it has removed. */
  bytes = 0;
  readonly #store: Store;
  readonly #settings: SweeperSettings;

  constructor(store: Store, settings: SweeperSettings) {
    this.#store = store;
    this.#settings = settings;
  }

  /** Returns those of `files` that were removed, or in a dry run would be. */
  async sweep<F extends StoredFile>(files: F[], isGarbage: GarbageTest): Promise<F[]> {
    const { cutoff, dryRun, findNeeds } = this.#settings;
    const needs = await findNeeds();
    const candidates = files.filter((file) => +file.modified <= cutoff && isGarbage(file, needs));
    const gone = dryRun ? new Set(candidates) : await this.#remove(candidates, isGarbage);
    for (const { size } of gone) this.bytes += size;
    return candidates.filter((file) => gone.has(file));
  }

  async #remove(candidates: StoredFile[], isGarbage: GarbageTest): Promise<Set<StoredFile>> {
    const gone = new Set<StoredFile>();
    for (let start = 0; start < candidates.length; start += BATCH_FILES) {
      await underNotice(this.#store, async (checkTime) => {
        const needs = await this.#settings.findNeeds();
        const batch = candidates.slice(start, start + BATCH_FILES).filter((file) => isGarbage(file, needs));
        await forEachAtOnce(batch, SMALL_FILES_AT_ONCE, async (file) => {
          // A job may have written the same file again since it was listed.
          const present = await this.#store.stat(file.key);
          if (!present || +present.modified > this.#settings.cutoff) return;
          checkTime();
          await this.#store.remove(file.key);
          gone.add(file);
        });
      });
    }
    return gone;
  }
}
