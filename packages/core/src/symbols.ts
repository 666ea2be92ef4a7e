/** A text: bytes, or token ids. No value is reserved. */
export type Symbols = Uint8Array | Uint16Array | Uint32Array;

/** Bytes a symbol. */
export type SymbolWidth = 1 | 2 | 4;

/** The most symbols that one suffix array, and so one shard or document, can hold. */
export const MAX_SYMBOLS = 2 ** 31 - 1;

/** A view of `length` symbols in `buffer`. */
export function symbolView(
  width: SymbolWidth,
  buffer: ArrayBufferLike,
  byteOffset: number,
  length: number,
): Symbols {
  if (width === 1) return new Uint8Array(buffer, byteOffset, length);
  if (width === 2) return new Uint16Array(buffer, byteOffset, length);
  return new Uint32Array(buffer, byteOffset, length);
}
