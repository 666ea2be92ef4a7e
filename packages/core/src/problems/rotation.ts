import type { Symbols } from '../symbols.ts';
import { asCharacters, type Sequence } from '../text/input.ts';
import { codeUnitsBefore } from '../text/utf16.ts';

/**
 * Where the least rotation starts; the lowest position wins a tie, and an empty text gives 0. A string is compared by
 * code point, and the position is a UTF-16 index. O(n) time, and no memory but a string's code points.
 */
export function minimalRotation(text: Sequence): number {
  const symbols = asCharacters(text);
  const { start } = leastRotation(symbols);
  return typeof text === 'string' ? codeUnitsBefore(symbols, start) : start;
}

/**
 * Two starts race. When one loses after `shared` equal symbols, so do the `shared` starts after it. `period` is the
 * least shift that maps the text to itself: no least start is ever passed over, so two that tie are that far apart.
 */
export function leastRotation(text: Symbols): { start: number; period: number } {
  const { length } = text;
  const at = (position: number): number => text[position < length ? position : position - length];
  let start = 0;
  let rival = 1;
  for (let shared = 0; rival < length; ) {
    if (shared === length) return { start, period: rival - start };
    const difference = at(start + shared) - at(rival + shared);
    if (difference === 0) {
      shared++;
      continue;
    }
    if (difference > 0) start = Math.max(start + shared + 1, rival);
    rival = difference > 0 ? start + 1 : rival + shared + 1;
    shared = 0;
  }
  return { start, period: length };
}
