/** Look-ups and matches by their definitions, slowly. Nothing here shares logic with the code that it checks. */
import type { Match } from '../types.ts';

type Sequence = ArrayLike<number>;

export function naivePlaces(
  documents: Sequence[],
  pattern: Sequence,
): { document: number; offset: number }[] {
  const symbols = Array.from(pattern);
  return documents.flatMap((text, document) =>
    Array.from({ length: text.length + 1 }, (_, offset) => ({ document, offset })).filter(({ offset }) =>
      symbols.every((symbol, i) => text[offset + i] === symbol),
    ),
  );
}

/** Every maximal exact match, by `queryOffset`, document and offset. */
export function naiveMaximalMatches(
  documents: Sequence[],
  query: Sequence,
  minLength: number,
  canMatch: (symbol: number) => boolean = () => true,
): Match[] {
  const matches: Match[] = [];
  for (let queryOffset = 0; queryOffset < query.length; queryOffset++) {
    for (const [document, text] of documents.entries()) {
      for (let offset = 0; offset < text.length; offset++) {
        const agree = (step: number): boolean => {
          const symbol = query[queryOffset + step];
          return symbol !== undefined && symbol === text[offset + step] && canMatch(symbol);
        };
        if (agree(-1)) continue;
        let length = 0;
        while (agree(length)) length++;
        if (length >= minLength) matches.push({ queryOffset, length, document, offset });
      }
    }
  }
  return matches;
}

/** Of matches in order, the first for each range of the query that lies within no other's. */
export function naiveLongest(matches: Match[]): Match[] {
  const holds = (outer: Match, inner: Match): boolean =>
    outer.queryOffset <= inner.queryOffset &&
    outer.queryOffset + outer.length >= inner.queryOffset + inner.length;
  return matches.filter(
    (match, i) => !matches.some((other, j) => holds(other, match) && (other.length > match.length || j < i)),
  );
}

export function naiveCoverage(matches: Match[]): number {
  return new Set(
    matches.flatMap(({ queryOffset, length }) => Array.from({ length }, (_, i) => queryOffset + i)),
  ).size;
}

/** The same letters for the same seed. */
export function randomText(letters: string, length: number, seed: number): string {
  let state = seed;
  return Array.from({ length }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return letters[Math.floor((state / 2 ** 32) * letters.length)];
  }).join('');
}

export function naiveReverseComplement(bases: string): string {
  return [...bases]
    .reverse()
    .map((base) => 'TGCANYR'['ACGTNRY'.indexOf(base)])
    .join('');
}
