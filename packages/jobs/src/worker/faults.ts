import type { ErrorCode } from '@suffixmill/core';
import type { Patience } from './options.ts';

const LONGEST_BACKOFF_SECONDS = 60;

/**
 * How many times a step may fail in each way. A store that is away may come back. A full disk or a dead thread
 * may be one worker's trouble, but if it strikes again and again, the user should hear soon. The rest is final.
 */
export function triesAllowed(code: ErrorCode, { attempts }: Patience): number {
  if (code === 'unavailable' || code === 'timeout') return attempts;
  return code === 'io_error' || code === 'internal' ? Math.min(attempts, 3) : 1;
}

/** In milliseconds. The random part keeps the steps that failed together from returning together. */
export function backoffAfter(failures: number, { backoff }: Patience): number {
  const seconds = Math.min(backoff * 2 ** (failures - 1), Math.max(backoff, LONGEST_BACKOFF_SECONDS));
  return Math.round(seconds * 1000 * (0.75 + Math.random() / 4));
}
