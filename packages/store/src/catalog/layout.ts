import { decodeName, encodeName, isName } from './names.ts';

/** Where each kind of file lies in a store. Stores outlive releases, so none of this may change. */
export const keys = {
  /** `file` is the name that manifests give it. It follows from the content, so versions share the file. */
  shard: (file: string): string => `shards/${encodeName(file, 'shard file')}`,
  manifest: (index: string): string => `manifests/${encodeName(index, 'index id')}.json`,
  /** A job's own files. With no `path`, the prefix of them all. */
  staging: (job: string, ...path: string[]): string =>
    `staging/${encodeName(job, 'job id')}/${path.join('/')}`,
  /** What a `dedup` job wrote. */
  result: (job: string): string => `results/${encodeName(job, 'job id')}.jsonl`,
  versions: (name: string): string => `names/${encodeName(name)}/`,
  version: (name: string, version: string): string =>
    `${keys.versions(name)}${encodeName(version, 'version')}.json`,
};

export interface VersionKey {
  name: string;
  version: string;
}

/** Undefined for a file that is not a version's record, such as an editor's backup of one. */
export function parseVersionKey(key: string): VersionKey | undefined {
  const [name, version] = /^names\/([^/]+)\/([^/]+)\.json$/.exec(key)?.slice(1).map(decodeName) ?? [];
  return isName(name) && isName(version) && keys.version(name, version) === key
    ? { name, version }
    : undefined;
}

/** The job that a staged file or a result belongs to. */
export function jobOf(key: string): string | undefined {
  const match = /^staging\/([^/]+)\/|^results\/([^/]+)\.jsonl$/.exec(key);
  return match ? decodeName(match[1] ?? match[2]) : undefined;
}
