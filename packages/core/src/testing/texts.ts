import fc from 'fast-check';
import { type Symbols, type SymbolWidth, symbolView } from '../symbols.ts';

/** Every string of at most `maxLength` symbols below `letters`, the empty one too. */
export function* everyText(letters: number, maxLength: number): Generator<Uint8Array> {
  for (let length = 0; length <= maxLength; length++) {
    for (let code = 0; code < letters ** length; code++) {
      yield Uint8Array.from({ length }, (_, i) => Math.floor(code / letters ** i) % letters);
    }
  }
}

export function joinDocuments(
  documents: ArrayLike<number>[],
  width: SymbolWidth,
): { text: Symbols; documentEnds: Uint32Array } {
  let end = 0;
  const documentEnds = Uint32Array.from(documents, (document) => (end += document.length));
  const text = symbolView(width, new ArrayBuffer(end * width), 0, end);
  documents.forEach((document, i) => {
    text.set(document, documentEnds[i] - document.length);
  });
  return { text, documentEnds };
}

/** The extreme values of each width, and those that other tools reserve. */
export const AWKWARD_SYMBOLS = {
  1: [0, 255, 36, 1, 97, 128],
  2: [0, 65535, 256, 1, 0xd83d, 0xde00],
  4: [0, 2 ** 32 - 1, 2 ** 31, 1, 65536, 2 ** 31 - 1],
};

/** Lists of documents made of a few letters and a few repeated phrases, with empty and equal ones among them. */
export function arbitraryDocuments<T>(symbols: T[], maxPhrases = 12): fc.Arbitrary<T[][]> {
  return fc
    .shuffledSubarray(symbols, { minLength: 1 })
    .chain((letters) =>
      fc.array(fc.array(fc.constantFrom(...letters), { maxLength: 4 }), { minLength: 1, maxLength: 4 }),
    )
    .chain((phrases) => {
      const document = fc.array(fc.constantFrom(...phrases), { maxLength: maxPhrases, size: 'max' });
      return fc.array(
        document.map((parts) => parts.flat() as T[]),
        { minLength: 1, maxLength: 5 },
      );
    });
}
