import { SuffixmillError } from '@suffixmill/core';
import type { VersionKey } from './layout.ts';
import { isName } from './names.ts';

const RECORD_FORMAT = 1;

/** One published version of a name. */
export interface Version {
  name: string;
  /** Versions of a name sort, as strings, in order of submission. */
  version: string;
  /** The id of the index. */
  index: string;
  /** ISO 8601. */
  publishedAt: string;
  /** False if a version that was submitted later had been published first. */
  becameCurrent: boolean;
}

export function encodeVersion(version: Version): Uint8Array {
  return Buffer.from(`${JSON.stringify({ formatVersion: RECORD_FORMAT, ...version })}\n`);
}

/** The key says which version this is, so a name can be copied by copying its records. */
export function parseVersion(bytes: Buffer, { name, version }: VersionKey, place: string): Version {
  const { formatVersion, index, publishedAt, becameCurrent } = parseObject(bytes);
  if (typeof formatVersion === 'number' && formatVersion > RECORD_FORMAT) {
    throw new SuffixmillError(
      'newer_format',
      `${place} was written by a newer suffixmill. Upgrade to read it.`,
    );
  }
  const hasTime = typeof publishedAt === 'string' && !Number.isNaN(Date.parse(publishedAt));
  if (formatVersion === RECORD_FORMAT && hasTime && typeof index === 'string' && isName(index)) {
    const time = new Date(publishedAt).toISOString();
    return { name, version, index, publishedAt: time, becameCurrent: becameCurrent !== false };
  }
  throw new SuffixmillError(
    'corrupt_index',
    `${place} is damaged. Restore it, or delete it to drop that version.`,
  );
}

function parseObject(bytes: Buffer): Record<string, unknown> {
  try {
    // TextDecoder drops the byte-order mark that an editor may have added.
    return JSON.parse(new TextDecoder().decode(bytes)) ?? {};
  } catch {
    return {};
  }
}
