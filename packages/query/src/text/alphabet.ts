import { SuffixmillError, type Symbols } from '@suffixmill/core';
import type { Manifest } from '@suffixmill/format';
import type { Pattern, Text } from '../types.ts';
import { decodeBytes, encodeBytes, wholeCharacters } from './utf8.ts';

const UNKNOWN_BASE = 'N'.charCodeAt(0);
const MAX_TOKEN = 2 ** 32 - 1;

/** What an index's symbols stand for: how patterns become symbols, and symbols become results. */
export class Alphabet {
  readonly kind: Manifest['kind'];
  readonly nucleotide: boolean;
  /** The symbol that no repeat or match holds: `N` in nucleotide data. Otherwise -1, which is no symbol. */
  readonly barrier: number;

  constructor({ kind, nucleotide }: Pick<Manifest, 'kind' | 'nucleotide'>) {
    this.kind = kind;
    this.nucleotide = nucleotide;
    this.barrier = nucleotide ? UNKNOWN_BASE : -1;
  }

  /** The symbols that a pattern stands for, which may be none. The result may share the pattern's memory. */
  toSymbols(pattern: Pattern): Symbols {
    if (this.kind === 'tokens') return toTokens(pattern);
    const bytes = typeof pattern === 'string' ? encodeBytes(pattern) : toBytes(pattern);
    return this.kind === 'sequence' ? upperCase(bytes) : bytes;
  }

  /** As `toSymbols`, but refuses an empty pattern. */
  toPattern(pattern: Pattern): Symbols {
    const symbols = this.toSymbols(pattern);
    if (symbols.length > 0) return symbols;
    throw new SuffixmillError('invalid_argument', 'the pattern is empty. Give at least one symbol.');
  }

  /** The range of `symbols` that splits no character. Only a text index has characters to split. */
  wholeCharacters(symbols: Symbols): [start: number, end: number] {
    return this.kind === 'text' ? wholeCharacters(symbols) : [0, symbols.length];
  }

  /** A piece of a document as a result, shrunk to whole characters. */
  toText(symbols: Symbols): Text {
    return this.spell(symbols.subarray(...this.wholeCharacters(symbols)));
  }

  /** Every one of `symbols`, so that `toSymbols` gives them back. */
  spell(symbols: Symbols): Text {
    return this.kind === 'tokens' ? Array.from(symbols) : decodeBytes(symbols as Uint8Array);
  }
}

function toTokens(pattern: Pattern): Symbols {
  if (typeof pattern === 'string') {
    throw new SuffixmillError(
      'invalid_argument',
      'this index holds token ids, and cannot be asked for text. Give ids from its tokenizer, such as [464,2068].',
    );
  }
  checkValues(pattern, MAX_TOKEN, `a token id is a whole number from 0 to ${MAX_TOKEN}`);
  return Uint32Array.from(pattern);
}

function toBytes(pattern: Exclude<Pattern, string>): Uint8Array {
  if (pattern instanceof Uint8Array) return pattern;
  checkValues(pattern, 0xff, 'this index holds no token ids, but bytes from 0 to 255');
  return Uint8Array.from(pattern);
}

function checkValues(pattern: Exclude<Pattern, string>, most: number, rule: string): void {
  if (!Array.isArray(pattern) && !(ArrayBuffer.isView(pattern) && 'length' in pattern)) {
    throw new SuffixmillError('invalid_argument', 'a pattern is a string, bytes, or an array of token ids.');
  }
  for (let i = 0; i < pattern.length; i++) {
    const value = pattern[i];
    if (!Number.isInteger(value) || value < 0 || value > most) {
      throw new SuffixmillError('invalid_argument', `the pattern holds ${value}: ${rule}.`);
    }
  }
}

function upperCase(letters: Uint8Array): Uint8Array {
  let upper: Uint8Array | undefined;
  for (let i = 0; i < letters.length; i++) {
    if (letters[i] < 0x61 || letters[i] > 0x7a) continue;
    upper ??= new Uint8Array(letters);
    upper[i] -= 0x20;
  }
  return upper ?? letters;
}
