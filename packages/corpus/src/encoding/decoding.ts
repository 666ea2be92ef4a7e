import { hasMark } from '../bytes/chunks.ts';
import { LineEnds } from '../bytes/line-ends.ts';
import type { Parser, Reading } from '../reading.ts';
import { createDecoder, type DecodedText } from './decoders.ts';
import type { Encoding } from './names.ts';

interface DecodingOptions {
  /** Where in the source the first byte lies. */
  offset?: number;
  keepLineEnds?: boolean;
}

/** Puts a decoder before `parser`, which then sees only valid UTF-8, with no byte-order mark and LF line ends. */
export async function decoding(
  parser: Parser,
  encoding: Encoding,
  reading: Reading,
  { offset = 0, keepLineEnds = false }: DecodingOptions = {},
): Promise<Parser> {
  const lineEnds = new LineEnds();
  let atStart = offset === 0;
  const text: DecodedText = {
    write(bytes) {
      if (bytes.length === 0) return;
      const rest = atStart && hasMark(bytes, '\xef\xbb\xbf') ? bytes.subarray(3) : bytes;
      atStart = false;
      parser.write(keepLineEnds ? rest : lineEnds.normalize(rest));
    },
    stray: (describe) => reading.corpus.warnings.add('stray_bytes', () => `${reading.name}, ${describe()}`),
    undecodable(what) {
      const flaw = { why: `${what} is not valid ${encoding.name}`, remedy: 'Give the right --encoding' };
      if (!parser.spoil)
        throw reading.error(parser.line, `${flaw.why}.\n${flaw.remedy}, or pass --format binary.`);
      parser.spoil(flaw);
      text.write(Buffer.from('\ufffd'));
    },
  };
  const decoder = await createDecoder(encoding, text, offset);
  return {
    write: (chunk) => decoder.write(chunk),
    end() {
      decoder.end();
      return parser.end();
    },
  };
}
