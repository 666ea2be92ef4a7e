import { SuffixmillError } from '@suffixmill/core';
import type { PageOptions } from './types.ts';

const DEFAULT_LIMIT = 20;

/** Returns the option `name`, if it is a whole number of at least `least`. */
export function wholeOption(name: string, value: number, least = 0): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new SuffixmillError(
    'invalid_argument',
    `${name} must be a whole number, ${least} or more, not ${value}.`,
  );
}

/** Returns the option `name`, if it is one of `choices`. */
export function choiceOption<Choice extends string>(name: string, value: Choice, choices: Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw new SuffixmillError(
    'invalid_argument',
    `${name} must be one of ${choices.join(', ')}, not ${value}.`,
  );
}

/** A limit as a number to compare with: 0 means none. */
export function limitOption(limit: number): number {
  return wholeOption('limit', limit) || Number.POSITIVE_INFINITY;
}

export function pageOptions({ skip = 0, limit = DEFAULT_LIMIT }: PageOptions): Required<PageOptions> {
  return { skip: wholeOption('skip', skip), limit: limitOption(limit) };
}
