import { isContinuationByte, SuffixmillError, type Symbols } from '@suffixmill/core';
import type { CorpusKind } from '@suffixmill/corpus';
import type { DedupOptions } from '../../types.ts';

/** Where within a document a cut may start and end. It always may at the document's own ends. */
export interface Unit {
  startsAt(document: Symbols, offset: number): boolean;
  endsAt(document: Symbols, offset: number): boolean;
}

const LINE_FEED = 0x0a;

/** Unicode's white space beyond ASCII, as UTF-8 bytes packed into a number. */
const WIDE_SPACES = new Set(
  Array.from('\x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a')
    .concat('\u2028', '\u2029', '\u202f', '\u205f', '\u3000')
    .map((space) => Buffer.from(space).reduce((packed, byte) => (packed << 8) | byte)),
);

function isSpace(document: Symbols, start: number, length: number): boolean {
  if (start < 0 || start + length > document.length) return false;
  let packed = document[start];
  if (length === 1) return packed === 0x20 || (packed >= 0x09 && packed <= 0x0d);
  if (packed < 0xc2) return false;
  for (let i = 1; i < length; i++) packed = (packed << 8) | document[start + i];
  return WIDE_SPACES.has(packed);
}

const SPACE_LENGTHS = [1, 2, 3];
const followsSpace = (document: Symbols, offset: number): boolean =>
  SPACE_LENGTHS.some((length) => isSpace(document, offset - length, length));
const precedesSpace = (document: Symbols, offset: number): boolean =>
  SPACE_LENGTHS.some((length) => isSpace(document, offset, length));
const startsCharacter = (document: Symbols, offset: number): boolean => !isContinuationByte(document[offset]);
const startsLine = (document: Symbols, offset: number): boolean => document[offset - 1] === LINE_FEED;

const SYMBOLS: Unit = { startsAt: () => true, endsAt: () => true };
const CHARACTERS: Unit = { startsAt: startsCharacter, endsAt: startsCharacter };
const LINES: Unit = { startsAt: startsLine, endsAt: startsLine };

/** A cut leaves the space before it, so the words on its two sides are never joined. */
const WORDS: Unit = {
  startsAt: followsSpace,
  endsAt: (document, offset) => followsSpace(document, offset) || precedesSpace(document, offset),
};

export function unitOf(cut: Required<DedupOptions>['cut'], kind: CorpusKind): Unit {
  if (cut === 'characters') return kind === 'text' ? CHARACTERS : SYMBOLS;
  if (kind === 'text' || kind === 'binary') return cut === 'words' ? WORDS : LINES;
  const held = kind === 'tokens' ? 'token ids' : 'sequences';
  throw new SuffixmillError(
    'invalid_argument',
    `an index of ${held} has no ${cut} to cut at. Leave out --cut.`,
  );
}
