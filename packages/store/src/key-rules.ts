import { SuffixmillError } from '@suffixmill/core';

/** No part starts with a dot, which rules out `..` and keeps dotted names for the store's own use. */
const PART = /^[\w!-][\w!.-]{0,254}$/;
const MAX_KEY_LENGTH = 700;

export function isKey(key: string): boolean {
  return key.length <= MAX_KEY_LENGTH && key.split('/').every((part) => PART.test(part));
}

export function checkKey(key: string): string {
  if (isKey(key)) return key;
  throw new SuffixmillError('invalid_argument', `${JSON.stringify(key.slice(0, 120))} is not a store key.`);
}

/** A prefix is whatever some key starts with. */
export function checkPrefix(prefix: string): string {
  return isKey(`${prefix}x`) ? prefix : checkKey(prefix);
}
