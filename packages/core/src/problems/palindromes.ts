import { SuffixmillError } from '../errors.ts';
import type { Symbols } from '../symbols.ts';
import { asCharacters, copyOf, type InKind, type Sequence } from '../text/input.ts';
import { codeUnitsBefore } from '../text/utf16.ts';

export interface Palindrome<T> {
  text: T;
  offset: number;
  length: number;
}

/**
 * The longest substring that reads the same backwards; the first wins a tie. A string is read and measured by code
 * point, but `offset` and `length` count UTF-16 code units. O(n) time, and 4 bytes a symbol.
 */
export function longestPalindrome<T extends Sequence>(text: T): Palindrome<InKind<T>> {
  const symbols = asCharacters(text);
  let start = 0;
  let end = 0;
  forEachMaximal(symbols, (from, to) => {
    if (to - from > end - start) [start, end] = [from, to];
  });
  if (typeof text === 'string')
    [start, end] = [codeUnitsBefore(symbols, start), codeUnitsBefore(symbols, end)];
  const found = typeof text === 'string' ? text.slice(start, end) : copyOf(symbols.subarray(start, end));
  return { text: found as InKind<T>, offset: start, length: end - start };
}

/**
 * How many non-empty ranges of the text are palindromes, so `aaa` has 6. A string is read by code point.
 * O(n) time, and 4 bytes a symbol.
 */
export function countPalindromes(text: Sequence): number {
  let count = 0;
  forEachMaximal(asCharacters(text), (start, end) => {
    count += (end - start + 1) >>> 1;
  });
  if (Number.isSafeInteger(count)) return count;
  throw new SuffixmillError('limit_exceeded', 'This text has more palindromes than a number holds exactly.');
}

/**
 * Manacher's algorithm: the longest palindrome around each centre, first those of even length and then those of odd.
 * Inside the palindrome that reaches furthest, a centre starts from what its mirror image has.
 */
function forEachMaximal(text: Symbols, visit: (start: number, end: number) => void): void {
  // The palindrome at `centre` is `centre - arm` to `centre + odd + arm`.
  const arms = new Uint32Array(text.length);
  for (let odd = 0; odd <= 1; odd++) {
    for (let centre = 0, furthest = 0, reach = 0; centre < text.length; centre++) {
      const right = centre + odd;
      let arm = right < reach ? Math.min(arms[2 * furthest - centre], reach - right) : 0;
      while (arm < centre && right + arm < text.length && text[centre - arm - 1] === text[right + arm]) arm++;
      arms[centre] = arm;
      if (right + arm > reach) {
        furthest = centre;
        reach = right + arm;
      }
      visit(centre - arm, right + arm);
    }
  }
}
