import { randomBytes } from 'node:crypto';

const JOB_ID = /^([0-9a-z]{9})-[0-9a-f]{6}$/;

/**
 * An id is also the version that its job publishes, so ids sort as strings in order of submission.
 * `tick` comes from the ledger's clock. The random tail keeps ids apart if a wiped Redis repeats a tick.
 */
export function newJobId(tick: number): string {
  return `${tick.toString(36).padStart(9, '0')}-${randomBytes(3).toString('hex')}`;
}

export function isJobId(id: string): boolean {
  return typeof id === 'string' && JOB_ID.test(id);
}

/** 0 for a version that no job of ours made. */
export function tickOf(id: string): number {
  return Number.parseInt(JOB_ID.exec(id)?.[1] ?? '0', 36);
}
