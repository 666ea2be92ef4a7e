import { access } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { toErrorRecord } from '@suffixmill/core';
import type { Log } from '@suffixmill/jobs';
import { type Catalog, type LocalIndex, localIndex } from '@suffixmill/store';

/** How long the store's word on a name is trusted, if no publication is heard of. */
const FRESH_MILLISECONDS = 1000;
/** How long questions wait for the store, or for a download, when an earlier version could answer them. */
const PATIENCE_MILLISECONDS = 2000;
/** How often the files of a version that is being asked are claimed again, which keeps them in the cache. */
const CLAIM_MILLISECONDS = 60_000;
const MAX_PINNED = 1000;

/** It goes to a thread with every question, so it leaves the manifest out. */
export interface IndexFiles extends Omit<LocalIndex, 'manifest'> {
  kind: LocalIndex['manifest']['kind'];
  shards: number;
}

/** A version whose files are all on this machine. */
export interface ServedVersion {
  version: string;
  index: string;
  files: IndexFiles;
  claimedAt: number;
}

/**
 * Says which version answers for a name. A new one takes over only once it is ready; until then, and while the
 * store is failing, the last good one answers. Redis plays no part, except to bring the news sooner.
 */
export class ServedVersions {
  readonly #catalog: Catalog;
  readonly #log: Log;
  readonly #current = new Map<string, Tracker>();
  readonly #pinned = new Map<string, Tracker>();

  constructor(catalog: Catalog, log: Log) {
    this.#catalog = catalog;
    this.#log = log;
  }

  resolve(name: string, version?: string): ServedVersion | Promise<ServedVersion> {
    const [trackers, key] =
      version === undefined ? [this.#current, name] : [this.#pinned, `${name}/${version}`];
    let tracker = trackers.get(key);
    if (!tracker) {
      if (this.#pinned.size >= MAX_PINNED) this.#pinned.clear();
      tracker = new Tracker(
        (last) => this.#prepare(name, version, last),
        (error) => this.#log.warn({ name, err: error }, 'still serving the last good version'),
        () => trackers.delete(key),
      );
      trackers.set(key, tracker);
    }
    return tracker.get();
  }

  /** `version` has been published: the next question about `name` looks at the store first. */
  notice(name: string, version: string): void {
    this.#current.get(name)?.expireIfBefore(version);
  }

  async #prepare(name: string, wanted: string | undefined, last?: ServedVersion): Promise<ServedVersion> {
    const { version, index } = await this.#catalog.resolve(name, wanted);
    if (last?.index === index && Date.now() - last.claimedAt < CLAIM_MILLISECONDS)
      return { ...last, version };
    const { manifest, ...paths } = await localIndex(this.#catalog.store, index);
    const files = { ...paths, kind: manifest.kind, shards: manifest.shards.length };
    return { version, index, files, claimedAt: Date.now() };
  }
}

/** One name's version. Requests share a look at the store, and there is never more than one under way. */
class Tracker {
  #last: ServedVersion | undefined;
  #lookedAt = -Infinity;
  #looking: Promise<ServedVersion> | undefined;
  #newestHeardOf = '';

  constructor(
    private readonly prepare: (last?: ServedVersion) => Promise<ServedVersion>,
    private readonly onFallBack: (error: unknown) => void,
    private readonly onMissing: () => void,
  ) {}

  get(): ServedVersion | Promise<ServedVersion> {
    const age = performance.now() - this.#lookedAt;
    if (this.#last && age < FRESH_MILLISECONDS / 2) return this.#last;
    this.#looking ??= this.#lookWithPatience();
    // Under steady load the look ends before the answer is stale, so nobody waits for it.
    return this.#last && age < FRESH_MILLISECONDS ? this.#last : this.#looking;
  }

  expireIfBefore(version: string): void {
    if (version <= this.#newestHeardOf || version <= (this.#last?.version ?? '')) return;
    this.#newestHeardOf = version;
    this.#lookedAt = -Infinity;
  }

  #lookWithPatience(): Promise<ServedVersion> {
    const look = this.#look();
    const fallBack = delay(PATIENCE_MILLISECONDS, undefined, { ref: false }).then(() => this.#last ?? look);
    const looking = Promise.race([look, fallBack]);
    // Whoever waits for it gets its failure, and there may be nobody.
    looking.catch(() => {});
    return looking;
  }

  async #look(): Promise<ServedVersion> {
    try {
      if (this.#last && !(await isStillHere(this.#last))) this.#last = undefined;
      for (;;) {
        const heardOf = this.#newestHeardOf;
        this.#last = await this.prepare(this.#last);
        // A look that began before some news may have missed it.
        if (heardOf === this.#newestHeardOf) return this.#last;
      }
    } catch (error) {
      if (!this.#last || toErrorRecord(error).code === 'not_found') {
        this.onMissing();
        throw error;
      }
      this.onFallBack(error);
      return this.#last;
    } finally {
      this.#looking = undefined;
      this.#lookedAt = performance.now();
    }
  }
}

/** The cache drops an index that nobody asks about, and its manifest first. */
function isStillHere({ files }: ServedVersion): Promise<boolean> {
  return access(files.manifestPath).then(
    () => true,
    ({ code }) => code !== 'ENOENT',
  );
}
