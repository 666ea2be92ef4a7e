import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import type { Compressors } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';

type Codec = (page: Uint8Array, length: number) => Uint8Array;

/** Node's own decoders are faster than the library's, and stop at the length that the page's header gives. */
const native =
  (decode: typeof gunzipSync | typeof brotliDecompressSync): Codec =>
  (page, length) =>
    new Uint8Array(decode(page, { maxOutputLength: length }));

const codecs = { ...compressors, GZIP: native(gunzipSync), BROTLI: native(brotliDecompressSync) };

/** A page that holds only nulls is empty, and not every decoder takes an empty block. */
export const CODECS: Compressors = Object.fromEntries(
  Object.entries<Codec>(codecs).map(([name, decode]): [string, Codec] => [
    name,
    (page, length) => (length === 0 ? new Uint8Array(0) : decode(page, length)),
  ]),
);
