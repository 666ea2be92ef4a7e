import { SuffixmillError } from '@suffixmill/core';
import { type IndexSummary, summarize } from '@suffixmill/format';
import { readEach } from '../at-once.ts';
import { unlessMissing } from '../errors.ts';
import type { Catalog } from './catalog.ts';
import { keys } from './layout.ts';
import type { Version } from './version-record.ts';

const MAX_SUMMARIES = 10_000;

/** One published version of a name. `id` is its index's. */
export interface PublishedIndex extends IndexSummary {
  name: string;
  /** The id of the job that published it. Versions sort, as strings, in order of submission. */
  version: string;
  /** ISO 8601. */
  publishedAt: string;
}

/** A catalog's versions as consumers see them, each with the size of its index. */
export class IndexListing {
  readonly #catalog: Catalog;
  /** An index never changes, so its manifest is read once. */
  readonly #summaries = new Map<string, IndexSummary>();

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /** The current version of every name, by name. */
  async indexes(): Promise<PublishedIndex[]> {
    return readEach(await this.#catalog.currentVersions(), (version) =>
      this.#describe(version).catch(unlessMissing),
    );
  }

  /** The current one first. */
  async versions(name: string): Promise<PublishedIndex[]> {
    const versions = await this.#catalog.versions(name);
    if (versions.length === 0) return [await this.find(name)];
    return readEach(versions.reverse(), (version) => this.#describe(version).catch(unlessMissing));
  }

  /** The given version, or else the current one. */
  async find(name: string, version?: string): Promise<PublishedIndex> {
    return this.#describe(await this.#catalog.resolve(name, version));
  }

  /** Clean-up removes a record before its manifest. So a manifest is lost only if its record is still there. */
  async #describe({ name, version, publishedAt, index }: Version): Promise<PublishedIndex> {
    const summary = this.#summaries.get(index) ?? (await this.#summarize(index));
    if (summary) return { name, version, publishedAt, ...summary };
    await this.#catalog.resolve(name, version);
    throw new SuffixmillError(
      'corrupt_index',
      `the store has lost ${keys.manifest(index)}, of version ${version} of "${name}".
` + `Restore it, or delete ${keys.version(name, version)} to drop that version.`,
    );
  }

  async #summarize(index: string): Promise<IndexSummary | undefined> {
    const manifest = await this.#catalog.manifest(index).catch(unlessMissing);
    if (!manifest) return undefined;
    if (this.#summaries.size >= MAX_SUMMARIES) this.#summaries.clear();
    return this.#summaries.set(index, summarize(manifest)).get(index);
  }
}
