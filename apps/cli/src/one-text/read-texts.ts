import { decodeUtf8, type Sequence, SuffixmillError, type Symbols } from '@suffixmill/core';
import type { CorpusKind } from '@suffixmill/corpus';
import type { Text } from '@suffixmill/query';
import { inputOptions } from '../flags/inputs.ts';
import type { TextFlags } from '../flags/texts.ts';
import type { Output } from '../frame/output.ts';

/** A tree of this size takes several gigabytes, and a text of twice this size no longer fits in a string. */
const MOST_SYMBOLS = 2 ** 28;

export interface Texts {
  kind: CorpusKind;
  documents: { name: string; text: Symbols }[];
}

export const wrongUsage = (message: string) => new SuffixmillError('invalid_argument', message);

export const hasCharacters = (kind: CorpusKind): boolean => kind === 'text' || kind === 'sequence';

export function typedTexts(typed: string[]): Texts {
  return {
    kind: 'text',
    documents: typed.map((text, i) => ({ name: `text ${i}`, text: Buffer.from(text) })),
  };
}

/** The documents of `--text`, or of inputs, which are read as `index` reads them. */
export async function readTexts(inputs: string[], flags: TextFlags, out: Output): Promise<Texts> {
  if (inputs.length > 0 === (flags.text !== undefined)) throw wrongUsage('give either a file or --text.');
  if (flags.text) return typedTexts(flags.text);

  const { describeWarning, listInputs, readCorpus, wholeDocuments } = await import('@suffixmill/corpus');
  const listing = await listInputs(inputs, inputOptions(flags));
  const reader = readCorpus(listing.sources, inputOptions(flags));
  const documents: Texts['documents'] = [];
  for await (const document of wholeDocuments(withinLimit(reader))) documents.push(document);
  const { kind, warnings } = reader.report();
  for (const warning of [...listing.warnings, ...warnings]) out.warn(describeWarning(warning));
  return { kind, documents };
}

/** Passes pieces on until they are too many to hold. */
export async function* withinLimit<Piece extends { text: Symbols }>(
  pieces: AsyncIterable<Piece>,
): AsyncIterable<Piece> {
  let symbols = 0;
  for await (const piece of pieces) {
    symbols += piece.text.length;
    if (symbols > MOST_SYMBOLS) {
      const message =
        'this command works in memory, on up to 256M symbols.\nFor more, see "suffixmill index --help".';
      throw new SuffixmillError('limit_exceeded', message);
    }
    yield piece;
  }
}

/** The only document. Text becomes a string, so that it is worked on by character. */
export async function readOneText(
  input: string | undefined,
  flags: TextFlags,
  out: Output,
): Promise<Sequence> {
  const { kind, documents } = await readTexts(input === undefined ? [] : [input], flags, out);
  if (documents.length > 1) {
    const wayOut = flags.text ? 'Give --text once.' : 'To read a whole file as one, pass --format text.';
    throw wrongUsage(`this command takes one text, and was given ${documents.length} documents.\n${wayOut}`);
  }
  const text = documents[0]?.text ?? new Uint8Array(0);
  return hasCharacters(kind) ? Buffer.from(text.buffer, text.byteOffset, text.length).toString() : text;
}

/** The length in symbols, as an index counts them: bytes for text. */
export const symbolCount = (text: Sequence): number =>
  typeof text === 'string' ? Buffer.byteLength(text) : text.length;

/** As the answers of an index have it. */
export function toText(text: Sequence): Text {
  if (typeof text === 'string') return text;
  return text.BYTES_PER_ELEMENT === 1 ? decodeUtf8(text) : Array.from(text);
}
