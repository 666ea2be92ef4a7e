import { SuffixmillError } from '@suffixmill/core';

/** Of a job's record and its steps in Redis, and of its request in the store. */
export const JOB_FORMAT = 1;

export function checkFormat(format: number, id: string): void {
  if (format <= JOB_FORMAT) return;
  throw new SuffixmillError(
    'newer_format',
    `job ${id} has format ${format}, and this release reads up to ${JOB_FORMAT}.\nUpgrade suffixmill.`,
  );
}
