import type { PublishedIndex } from '@suffixmill/client';
import { SuffixmillError } from '@suffixmill/core';
import type { Text } from '@suffixmill/query';

/** What would not be seen, or would reorder the text around it: controls, direction marks and stray bytes. */
const UNSEEN = /([\p{Cc}\p{Cs}\p{Bidi_Control}\u200b\u2028\u2029\ufeff])/u;
const SIGNS: Record<string, string> = { '\n': '↵', '\t': '⇥', '\r': '\\r' };
const FIRST_STRAY_BYTE = 0xdc00;

export const SPACE_SIGN = '␣';

/** As a user would type it. */
export const spell = (text: Text): string => (typeof text === 'string' ? text : text.join(' '));

/** What a user typed, as an index of this kind takes it. */
export function readPattern(typed: string, kind: PublishedIndex['kind']): Text {
  if (kind !== 'tokens') return typed;
  if (/^[\d\s,[\]]*$/.test(typed)) return typed.match(/\d+/g)?.map(Number) ?? [];
  throw new SuffixmillError('invalid_argument', 'This index holds token ids. Write them like 464 2068 7586.');
}

export function join(...pieces: Text[]): Text {
  return pieces.some(Array.isArray) ? pieces.filter(Array.isArray).flat() : pieces.join('');
}

/** An address holds only whole characters, so a stray byte cannot be linked to. */
export const fitsInAddress = (text: Text): boolean => !/\p{Cs}/u.test(spell(text));

/** Plain runs at even places, and between them each character that needs a sign. */
export const splitAtUnseen = (text: string): string[] => text.split(UNSEEN);

export function signFor(character: string): string {
  const code = character.charCodeAt(0);
  const byte = code >> 8 === FIRST_STRAY_BYTE >> 8 ? code - FIRST_STRAY_BYTE : code < 0x80 ? code : undefined;
  const hex = (value: number, digits: number) => value.toString(16).padStart(digits, '0');
  return SIGNS[character] ?? (byte === undefined ? `\\u${hex(code, 4)}` : `\\x${hex(byte, 2)}`);
}

export const withSigns = (text: string): string => text.replace(new RegExp(UNSEEN, 'gu'), signFor);

/** A field holds one line, so a pattern is typed with `\n`, `\r`, `\t` and `\\` for what it cannot hold. */
export function escapeLine(pattern: string): string {
  return pattern.replace(/[\n\r\t]|\\(?=[nrt\\\n\r\t])/g, (character) =>
    JSON.stringify(character).slice(1, -1),
  );
}

/** Any other backslash stands for itself. */
export function unescapeLine(typed: string): string {
  return typed.replace(/\\[nrt\\]/g, (sequence) => JSON.parse(`"${sequence}"`));
}

/** Messages are written to follow "suffixmill: ". One that starts with a file's name keeps its case. */
export const asSentence = (message: string): string =>
  message.replace(
    /^(?:a|an|the|this|there|no|cannot|read|left|skipped)(?= )/,
    (word) => word[0].toUpperCase() + word.slice(1),
  );
