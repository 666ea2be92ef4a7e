import { SuffixmillError } from './errors.ts';

export function invalid(message: string): SuffixmillError {
  return new SuffixmillError('invalid_argument', message);
}

/** A wrong value as an error message shows it: a number as it is, anything else by its type. */
export function describe(value: unknown): string {
  if (typeof value === 'number' || value === null || value === undefined) return String(value);
  return `of type ${typeof value === 'object' ? (value.constructor?.name ?? 'object') : typeof value}`;
}

/** Returns `value` if it is a whole number from `least` to `most`. */
export function checkInteger(name: string, value: unknown, least: number, most = Infinity): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most === Infinity ? `, ${least} or more` : ` from ${least} to ${most}`;
  throw invalid(`${name} must be a whole number${range}, but it is ${describe(value)}.`);
}

/** A limit, where 0 stands for none. */
export function checkLimit(name: string, value: unknown): number {
  return checkInteger(name, value, 0) || Infinity;
}

/** Catches `longestRepeat(3)`, which would otherwise pass for a call with no options. */
export function checkOptions<Options extends object>(options: Options): Options {
  if (typeof options === 'object' && options !== null) return options;
  throw invalid(`The options must be an object, but they are ${describe(options)}.`);
}
