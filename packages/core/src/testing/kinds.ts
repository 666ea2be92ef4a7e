/** Runs one property on every type of text. The brute force sees plain lists of symbols. */
import fc from 'fast-check';
import { test } from 'vitest';
import { AWKWARD_SYMBOLS, arbitraryDocuments } from './texts.ts';

const arrayKind = (Type) => ({
  name: Type.name,
  characters: AWKWARD_SYMBOLS[Type.BYTES_PER_ELEMENT],
  fromCharacters: (characters) => Type.from(characters),
  fromSymbols: (symbols) => Type.from(symbols),
  splits: () => false,
});

const stringKind = (name, alphabet) => ({
  name,
  characters: Array.from(alphabet, (character: string) => character.codePointAt(0)),
  fromCharacters: (characters) => String.fromCodePoint(...characters),
  fromSymbols: (symbols) => String.fromCharCode(...symbols),
  /** Whether a cut before this symbol falls inside a character. */
  splits: (symbol) => symbol >= 0xdc00 && symbol <= 0xdfff,
});

/**
 * The emoji share first and second halves, and U+FFFD sorts after them by code unit but before them by code
 * point.
 */
export const KINDS = [
  stringKind('a Latin-1 string', 'a\0$ÿ'),
  stringKind('a string with emoji', 'a\0$😀😁🈀\ufffd'),
  arrayKind(Uint8Array),
  arrayKind(Uint16Array),
  arrayKind(Uint32Array),
];

export function symbolsOf(text): number[] {
  return typeof text === 'string' ? text.split('').map((unit) => unit.charCodeAt(0)) : Array.from(text);
}

export function compareSymbols(a: number[], b: number[]): number {
  const shared = sharedPrefix(a, b);
  return (a[shared] ?? -1) - (b[shared] ?? -1);
}

export function sharedPrefix(a: number[], b: number[]): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Declares a seeded test for each kind. `check` gets documents as texts, as symbols and as characters. */
export function testEveryKind(title: string, check, { runs = 40, phrases = 5 } = {}): void {
  test.each(KINDS.map((kind, seed) => [kind.name, kind, seed]))(`${title}: %s`, (_, kind, seed) => {
    const property = fc.property(arbitraryDocuments(kind.characters, phrases), (characters) => {
      const texts = characters.map(kind.fromCharacters);
      check({ kind, texts, documents: texts.map(symbolsOf), characters });
    });
    fc.assert(property, { seed, numRuns: runs });
  });
}

/** Every different substring in suffix order, with its occurrences and the symbols that follow them. */
export function allSubstrings(documents: number[][]) {
  const words = new Map();
  documents.forEach((symbols, document) => {
    for (let offset = 0; offset < symbols.length; offset++) {
      for (let end = offset + 1; end <= symbols.length; end++) {
        const word = symbols.slice(offset, end);
        const entry = words.get(String(word)) ?? { symbols: word, places: [], next: [], documents: [] };
        words.set(String(word), entry);
        entry.places.push({ document, offset });
        entry.next.push(symbols[end]);
        if (!entry.documents.includes(document)) entry.documents.push(document);
      }
    }
  });
  return [...words.values()].sort((a, b) => compareSymbols(a.symbols, b.symbols));
}

/** Every suffix, in suffix order. */
export function allSuffixes(documents: number[][]) {
  return documents
    .flatMap((symbols, document) =>
      symbols.map((_, offset) => ({ document, offset, symbols: symbols.slice(offset) })),
    )
    .sort((a, b) => compareSymbols(a.symbols, b.symbols));
}

/** The leaves that start with `pattern`, or the empty range where they would be. */
export function naiveRange(suffixes, pattern: number[]) {
  const start = suffixes.filter(({ symbols }) => compareSymbols(symbols, pattern) < 0).length;
  const count = suffixes.filter(({ symbols }) => sharedPrefix(symbols, pattern) === pattern.length).length;
  return { start, end: start + count };
}

/** Substrings, near misses of them, and patterns that run across the documents' ends. */
export function somePatterns(documents: number[][], stride = 1): number[][] {
  const joined = documents.flat();
  const patterns = [[], [2], [...joined, 0]];
  for (let start = 0; start < joined.length; start += stride) {
    for (const length of [1, 2, 3, 6, 25]) {
      const piece = joined.slice(start, start + length);
      patterns.push(piece, [...piece, joined[(start * 7) % joined.length]], piece.with(piece.length >> 1, 2));
    }
  }
  return patterns;
}
