import { SuffixmillError } from '@suffixmill/core';

export function missingFile(place: string): SuffixmillError {
  return new SuffixmillError('not_found', `${place}: no such file.`);
}

export function shortFile(place: string, expectedEnd: number): SuffixmillError {
  return new SuffixmillError('corrupt_index', `${place} is cut short: it ends before byte ${expectedEnd}.`);
}

/** For `.catch`: turns `not_found` into undefined. */
export function unlessMissing(error: unknown): undefined {
  if (error instanceof SuffixmillError && error.code === 'not_found') return undefined;
  throw error;
}
