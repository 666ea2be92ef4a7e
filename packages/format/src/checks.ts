import { SuffixmillError } from '@suffixmill/core';

/** Of manifests and shard files alike. It rises only for a change that an older reader would misread. */
export const FORMAT_VERSION = 1;

export function checkVersion(file: string, version: unknown): void {
  if (!isCount(version) || version === 0) throw damaged(file, 'it states no format version');
  if (version > FORMAT_VERSION) {
    throw new SuffixmillError(
      'newer_format',
      `${file} is in format ${version}, which is newer than this release reads (${FORMAT_VERSION}).\n` +
        'Please upgrade suffixmill to open it.',
    );
  }
}

export function damaged(file: string, fault: string): SuffixmillError {
  return new SuffixmillError(
    'corrupt_index',
    `${file} is damaged: ${fault}.\nBuild or pull the index again, or restore the file from a copy.`,
  );
}

export function isCount(value: unknown, most = Number.MAX_SAFE_INTEGER): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= most;
}
