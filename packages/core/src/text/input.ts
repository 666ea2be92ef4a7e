import { describe, invalid } from '../checks.ts';
import { SuffixmillError } from '../errors.ts';
import { MAX_SYMBOLS, type Symbols, type SymbolWidth, symbolView } from '../symbols.ts';
import { isLatin1, toCodePoints, writeCodeUnits } from './utf16.ts';

/** What the library takes as a text. */
export type Sequence = string | Symbols;

/** The type of an answer about a text of type `T`: any string for a literal, plain bytes for a `Buffer`. */
export type InKind<T extends Sequence> = T extends string
  ? string
  : T extends Uint8Array
    ? Uint8Array
    : T extends Uint16Array
      ? Uint16Array
      : Uint32Array;

/** Documents laid end to end. */
export interface JoinedText {
  text: Symbols;
  documentEnds: Uint32Array;
}

/**
 * The tag is slower to read than `instanceof`, but also knows an array that comes from another frame or `vm`
 * context.
 */
export function isSymbols(value: unknown): value is Symbols {
  if (value instanceof Uint8Array) return true;
  const tag = ArrayBuffer.isView(value) && (value as Symbols)[Symbol.toStringTag];
  return tag === 'Uint8Array' || tag === 'Uint16Array' || tag === 'Uint32Array';
}

export function checkSequence(name: string, value: unknown): Sequence {
  if (typeof value === 'string' || isSymbols(value)) return value;
  throw invalid(
    `${name} must be a string, a Uint8Array, a Uint16Array or a Uint32Array, but it is ${describe(value)}.`,
  );
}

/** The texts of a list, which must all be of one type. */
export function checkSequences<T extends Sequence>(name: string, list: Iterable<T>): T[] {
  if (typeof list !== 'object' || list === null || isSymbols(list) || !(Symbol.iterator in list)) {
    throw invalid(`${name} must be a list of texts, such as an array, but it is ${describe(list)}.`);
  }
  const texts = Array.from(list);
  const typeOf = (text: Sequence): string => (typeof text === 'string' ? 'string' : text[Symbol.toStringTag]);
  texts.forEach((text, i) => {
    if (typeof text !== 'string' && !isSymbols(text)) checkSequence(`${name}[${i}]`, text);
    if (typeOf(text) !== typeOf(texts[0])) {
      throw invalid(
        `${name}[${i}] is a ${typeOf(text)}, but the first is a ${typeOf(texts[0])}. Use one type.`,
      );
    }
  });
  return texts;
}

/** Copies texts of one type into one array. Strings become code units. */
export function joinTexts(texts: readonly Sequence[]): JoinedText {
  const length = texts.reduce((sum, text) => sum + text.length, 0);
  if (length > MAX_SYMBOLS) {
    const message = `At most ${MAX_SYMBOLS} symbols fit in memory at once, and these are ${length}. Build an index.`;
    throw new SuffixmillError('limit_exceeded', message);
  }
  const width = texts.reduce<SymbolWidth>((widest, text) => (widest > 1 ? widest : widthOf(text)), 1);
  const text = symbolView(width, new ArrayBuffer(length * width), 0, length);
  const documentEnds = new Uint32Array(texts.length);
  let end = 0;
  texts.forEach((document, i) => {
    if (typeof document === 'string') writeCodeUnits(document, text, end);
    else text.set(document, end);
    end += document.length;
    documentEnds[i] = end;
  });
  return { text, documentEnds };
}

function widthOf(text: Sequence): SymbolWidth {
  if (typeof text === 'string') return isLatin1(text) ? 1 : 2;
  return text.BYTES_PER_ELEMENT as SymbolWidth;
}

/** One text as one document. An array is not copied. */
export function asDocument(text: Sequence): JoinedText {
  checkSequence('The text', text);
  return typeof text === 'string' ? joinTexts([text]) : { text, documentEnds: Uint32Array.of(text.length) };
}

/** The code points of a string, or an array as it is. */
export function asCharacters(text: Sequence): Symbols {
  checkSequence('The text', text);
  return typeof text === 'string' ? toCodePoints(text) : text;
}

/** Zeros, in a plain array as wide as `model`. */
export function symbolsLike(model: Symbols, length: number): Symbols {
  const width = model.BYTES_PER_ELEMENT as SymbolWidth;
  return symbolView(width, new ArrayBuffer(length * width), 0, length);
}

/** Unlike `slice`, this copies a `Buffer` too. */
export function copyOf(symbols: Symbols): Symbols {
  const copy = symbolsLike(symbols, symbols.length);
  copy.set(symbols);
  return copy;
}
