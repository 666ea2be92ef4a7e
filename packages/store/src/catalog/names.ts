import { SuffixmillError } from '@suffixmill/core';

const NAME = /^[A-Za-z0-9]([\w.-]{0,98}[A-Za-z0-9_-])?$/;

export function isName(name: string): boolean {
  return typeof name === 'string' && NAME.test(name);
}

/** Refuses what cannot name an index. Versions, jobs and ids follow the same rule. */
export function checkName(name: string, what = 'name'): string {
  if (isName(name)) return name;
  throw new SuffixmillError(
    'invalid_argument',
    `${JSON.stringify(String(name).slice(0, 120))} is not a valid ${what}. Use up to 100 letters (A to Z), ` +
      'digits, ".", "_" and "-", with a letter or digit first and no "." last.',
  );
}

/** Writes `Wiki` as `!wiki`, so that it differs from `wiki` on a disk that ignores case. */
export function encodeName(name: string, what?: string): string {
  return checkName(name, what).replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`);
}

export function decodeName(part: string): string {
  return part.replace(/!([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
