import { forEachAtOnce, SMALL_FILES_AT_ONCE } from '../at-once.ts';
import { unlessMissing } from '../errors.ts';
import type { Catalog, VersionFile } from './catalog.ts';
import { indexOf, keys, MANIFESTS } from './layout.ts';

/** A job whose staged files and version must stay. */
export interface RunningJob {
  job: string;
  /** The file names of the shards that it has built, is building, or means to reuse. */
  shards?: readonly string[];
  /** The id of an index that it reads or is about to publish. */
  index?: string | null;
}

/** What clean-up must leave, at one moment. */
export interface Needs {
  jobs: Set<string>;
  /** The keys of the manifests and shards in use. */
  files: Set<string>;
  /** The keys of the version records that may go. */
  expired: Set<string>;
}

interface Policy {
  keep: number;
  /** What happened after this time, in milliseconds, is within the grace period. */
  cutoff: number;
  running(): Promise<RunningJob[]>;
}

/** Finds what a store's versions and jobs need. Records and manifests never change, so each is read once. */
export class NeedsFinder {
  readonly #catalog: Catalog;
  readonly #policy: Policy;
  readonly #indexOfRecord = new Map<string, string | undefined>();
  readonly #shardsOfIndex = new Map<string, string[]>();

  constructor(catalog: Catalog, policy: Policy) {
    this.#catalog = catalog;
    this.#policy = policy;
  }

  /** With `expirable`, every other record is kept, however old. */
  async find(expirable?: ReadonlySet<string>): Promise<Needs> {
    // Jobs come first: one that ends in between is then seen as a version.
    const running = await this.#policy.running();
    const jobs = new Set(running.map(({ job }) => job));
    const files = new Set(running.flatMap(({ shards = [] }) => shards.map(keys.shard)));
    const inUse = new Set(running.flatMap(({ index }) => index ?? []));
    const expired = new Set<string>();
    const published = new Set<string>();

    await forEachAtOnce(await this.#recordsByAge(), SMALL_FILES_AT_ONCE, async ({ record, isOld }) => {
      const index = await this.#indexOf(record);
      if (index === undefined) return;
      const mayGo = isOld && (expirable?.has(record.key) ?? true);
      if (mayGo && !jobs.has(record.version) && !inUse.has(index)) expired.add(record.key);
      else published.add(index);
    });
    for await (const { key, modified } of this.#catalog.store.list(MANIFESTS)) {
      // A fresh manifest is about to get its record, and may name old shards.
      const index = indexOf(key);
      if (index && +modified > this.#policy.cutoff) inUse.add(index);
    }
    await forEachAtOnce(new Set([...published, ...inUse]), SMALL_FILES_AT_ONCE, async (index) => {
      files.add(keys.manifest(index));
      const shards = this.#shardsOf(index);
      for (const key of (await (published.has(index) ? shards : shards.catch(unlessMissing))) ?? [])
        files.add(key);
    });
    return { jobs, files, expired };
  }

  /** A record is old if `keep` later ones follow it, and it was replaced before the grace period. */
  async #recordsByAge(): Promise<{ record: VersionFile; isOld: boolean }[]> {
    const { keep, cutoff } = this.#policy;
    const later = new Map<string, { count: number; firstWritten: number }>();
    return (await this.#catalog.files()).reverse().map((record) => {
      const { count, firstWritten } = later.get(record.name) ?? { count: 0, firstWritten: Infinity };
      later.set(record.name, { count: count + 1, firstWritten: Math.min(firstWritten, +record.modified) });
      return { record, isOld: count >= keep && Math.max(firstWritten, +record.modified) <= cutoff };
    });
  }

  async #indexOf({ key, name, version }: VersionFile): Promise<string | undefined> {
    const index = this.#indexOfRecord.get(key) ?? (await this.#catalog.find(name, version))?.index;
    this.#indexOfRecord.set(key, index);
    return index;
  }

  async #shardsOf(index: string): Promise<string[]> {
    const shards =
      this.#shardsOfIndex.get(index) ??
      (await this.#catalog.manifest(index)).shards.map(({ file }) => keys.shard(file));
    this.#shardsOfIndex.set(index, shards);
    return shards;
  }
}
