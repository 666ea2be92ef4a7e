import type { OtherForm, Text } from '@suffixmill/query';
import { colour, hasColour } from '../terminal/colour.ts';
import { harmless } from '../terminal/harmless.ts';
import { plural } from '../terminal/quantities.ts';

const STRAY_BYTE = /[\udc80-\udcff]/gu;

/** Writes each byte that is no part of a character as `\xff`. */
export function spellStrayBytes(text: string): string {
  return text.replace(STRAY_BYTE, (byte) => `\\x${(byte.charCodeAt(0) & 0xff).toString(16)}`);
}

/** A piece of a document on one harmless line. Token ids stand apart by spaces. */
export function showText(text: Text): string {
  return typeof text === 'string' ? spellStrayBytes(harmless(text)) : text.join(' ');
}

/** As `showText`, with its ends marked, so that spaces there can be seen. */
export function quoteText(text: Text): string {
  return typeof text === 'string' ? `"${showText(text)}"` : `[${showText(text)}]`;
}

/** A match between its neighbours: in colour, or else in brackets. */
export function showInContext({ before, match, after }: Record<'before' | 'match' | 'after', Text>): string {
  const marked = hasColour ? colour('bold', colour('red', showText(match))) : `[${showText(match)}]`;
  return [showText(before), marked, showText(after)]
    .filter(Boolean)
    .join(typeof before === 'string' ? '' : ' ');
}

/** `12.5%`. Only none shows as 0%, and only all as 100%. */
export function showShare(part: number, whole: number): string {
  if (part === 0 || part === whole) return part === 0 ? '0%' : '100%';
  return `${Math.min(Math.max((100 * part) / whole, 0.1), 99.9).toFixed(1)}%`;
}

export function describeOtherForm({ form, pattern, count }: OtherForm): string {
  const spelling = form === 'NFC' ? 'composed' : 'decomposed';
  return `${quoteText(pattern)} occurs ${plural(count, 'time')} in its ${spelling} Unicode form (${form}), but not as typed.`;
}
