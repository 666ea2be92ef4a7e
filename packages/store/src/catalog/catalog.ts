import { SuffixmillError } from '@suffixmill/core';
import { distinctShards, encodeManifest, type Manifest, parseManifest } from '@suffixmill/format';
import { forEachAtOnce, readEach, SMALL_FILES_AT_ONCE } from '../at-once.ts';
import { unlessMissing } from '../errors.ts';
import { readWhole, type Store, type StoredFile, type TransferOptions } from '../store.ts';
import { keys, NAMES, parseVersionKey, type VersionKey } from './layout.ts';
import { waitOutNotices } from './removal-notice.ts';
import { encodeVersion, parseVersion, type Version } from './version-record.ts';

const NAMES_IN_A_MESSAGE = 8;

export type VersionFile = VersionKey & StoredFile;

export interface PublishRequest extends VersionKey {
  /** The id of an index whose manifest is in the store. */
  index: string;
  /** ISO 8601. Default: now. */
  publishedAt?: string;
}

/**
 * The names in a store, and their versions. Each version is one record, keyed by submission order, and the
 * current one is simply the greatest key. So publishing needs no lock and no conditional write, and an older
 * job that finishes late replaces nothing.
 */
export class Catalog {
  readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  /**
   * Stores a manifest, and rejects unless each of its shards is there. Once it resolves, clean-up leaves the
   * index alone for a grace period, in which `publish` makes it visible.
   */
  async writeManifest(manifest: Manifest, { signal }: TransferOptions = {}): Promise<void> {
    // Even if it is there already: its fresh time is what clean-up goes by.
    const write = (): Promise<number> =>
      this.store.write(keys.manifest(manifest.id), encodeManifest(manifest));
    await write();
    await waitOutNotices(this.store, signal);
    if (!(await this.store.stat(keys.manifest(manifest.id)))) await write();
    await forEachAtOnce(distinctShards(manifest), SMALL_FILES_AT_ONCE, async ({ file, bytes }) => {
      const key = keys.shard(file);
      if ((await this.store.stat(key))?.size === bytes) return;
      const message = `${this.store.location}/${key} is missing or has the wrong size. Submit the job again.`;
      throw new SuffixmillError('corrupt_index', message);
    });
  }

  async manifest(index: string): Promise<Manifest> {
    const key = keys.manifest(index);
    const place = `${this.store.location}/${key}`;
    const manifest = parseManifest(await readWhole(this.store, key), place);
    if (manifest.id === index) return manifest;
    throw new SuffixmillError('corrupt_index', `${place} is the manifest of another index, ${manifest.id}.`);
  }

  /** Makes a version visible, in one write. Publishing it again returns the first record. */
  async publish({
    name,
    version,
    index,
    publishedAt = new Date().toISOString(),
  }: PublishRequest): Promise<Version> {
    const key = keys.version(name, version);
    const earlier = await this.find(name, version);
    if (earlier?.index === index) return earlier;
    if (earlier) {
      throw new SuffixmillError('conflict', `version ${version} of "${name}" is already another index.`);
    }
    const becameCurrent = (await this.files(name)).every((other) => other.version <= version);
    const record = { name, version, index, publishedAt: new Date(publishedAt).toISOString(), becameCurrent };
    await this.store.write(key, encodeVersion(record));
    return record;
  }

  /** Every name that has a version, sorted. */
  async names(): Promise<string[]> {
    return [...new Set((await this.files()).map(({ name }) => name))];
  }

  /** The versions of one name, or of each name in turn, oldest submission first. */
  async versions(name?: string): Promise<Version[]> {
    return this.#read(await this.files(name));
  }

  /** The latest submitted version that has been published, if there is one. */
  async current(name: string): Promise<Version | undefined> {
    const latest = (await this.files(name)).at(-1);
    return latest && this.find(name, latest.version);
  }

  /** The current version of every name, sorted by name, from one listing. */
  async currentVersions(): Promise<Version[]> {
    return this.#read((await this.files()).filter(({ name }, i, files) => files[i + 1]?.name !== name));
  }

  async find(name: string, version: string): Promise<Version | undefined> {
    const key = keys.version(name, version);
    const bytes = await readWhole(this.store, key).catch(unlessMissing);
    return bytes && parseVersion(bytes, { name, version }, `${this.store.location}/${key}`);
  }

  /** The given version, or else the current one. If there is none, the error says what there is. */
  async resolve(name: string, version?: string): Promise<Version> {
    const found = await (version === undefined ? this.current(name) : this.find(name, version));
    if (found) return found;
    const versions = (await this.files(name)).map((file) => file.version).reverse();
    const missing = versions.length > 0 ? `version ${version} of "${name}"` : `index named "${name}"`;
    const choices = versions.length > 0 ? versions : await this.names();
    const shown = choices.slice(0, NAMES_IN_A_MESSAGE).join(', ');
    const more =
      choices.length > NAMES_IN_A_MESSAGE ? ` and ${choices.length - NAMES_IN_A_MESSAGE} more` : '';
    const hint = shown ? `It has ${shown}${more}.` : 'Nothing has been published there.';
    throw new SuffixmillError('not_found', `the store has no ${missing}. ${hint}`);
  }

  /** The records' files, by name and then version, without reading any. */
  async files(name?: string): Promise<VersionFile[]> {
    const files: VersionFile[] = [];
    for await (const file of this.store.list(name === undefined ? NAMES : keys.versions(name))) {
      const parsed = parseVersionKey(file.key);
      if (parsed) files.push({ ...parsed, ...file });
    }
    return files.sort((a, b) => compare(a.name, b.name) || compare(a.version, b.version));
  }

  /** Leaves out a record that clean-up has removed since it was listed. */
  #read(files: VersionKey[]): Promise<Version[]> {
    return readEach(files, ({ name, version }) => this.find(name, version));
  }
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
