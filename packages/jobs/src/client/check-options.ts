import { SuffixmillError } from '@suffixmill/core';
import { checkReadOptions } from '@suffixmill/corpus';
import type { DedupShape, JobOptions } from './job-queue.ts';

/** A wrong option is refused before any input is copied, and not by a worker an hour later. */
export async function checkJobOptions(options: JobOptions): Promise<void> {
  demand(typeof options === 'object' && options !== null, 'a job needs options, with at least a name');
  const { shardSize = 1, algorithm = 'dc3' } = options;
  demand(isPositive(shardSize), 'shardSize must be a whole number of bytes, 1 or more');
  demand(algorithm === 'dc3' || algorithm === 'sais', 'algorithm must be "dc3" or "sais"');
  await checkReadOptions(options);
}

export function checkDedupOptions({ minLength, keep = 'first', cut = 'characters' }: DedupShape): void {
  demand(isPositive(minLength), 'minLength must be a whole number, 1 or more');
  demand(keep === 'first' || keep === 'none', 'keep must be "first" or "none"');
  demand(['characters', 'words', 'lines'].includes(cut), 'cut must be "characters", "words" or "lines"');
}

function isPositive(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 1;
}

function demand(holds: boolean, rule: string): void {
  if (!holds) throw new SuffixmillError('invalid_argument', `${rule}.`);
}
