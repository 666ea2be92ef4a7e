import { CR, countLineFeeds, LF } from './bytes/ascii.ts';
import { asBuffer } from './bytes/byte-buffer.ts';
import { HEAD_BYTES } from './bytes/chunks.ts';
import { LineEnds } from './bytes/line-ends.ts';
import { compressionOf } from './compression/decompress.ts';
import { decoding } from './encoding/decoding.ts';
import type { Encoding } from './encoding/names.ts';
import { LinesParser } from './formats/plain.ts';
import { makePlan } from './formats/plan.ts';
import { JsonLinesParser } from './json/json-lines.ts';
import { announceLayout, type Layout } from './json/layout.ts';
import { LIMITS } from './limits.ts';
import { checkReadOptions, type ReadOptions } from './options.ts';
import { parse, type Steps } from './read-source.ts';
import { Reading } from './reading.ts';
import { type ByteRange, chunkBuffers, readRange, type Source } from './sources/source.ts';
import { storedChunks } from './sources/stored-chunks.ts';

/** The lines of a source that start within a range of its bytes. */
export interface SourcePart extends ByteRange {
  source: Source;
  /** One more than the sum of `countLines` over the ranges before it. */
  firstLine: number;
}

/** Encodings in which the bytes of CR and LF mean nothing else, and no state outlives a line. */
const SPLITTABLE = /^(utf-8|windows-|iso-8859-|koi8-)/;

/**
 * Cuts an uncompressed file of lines or JSON Lines into ranges of about `bytes` that can be read apart.
 * It reads only the source's first bytes. Returns nothing for a source that must be read whole.
 */
export async function splitSource(
  source: Source,
  options: ReadOptions,
  bytes: number,
): Promise<ByteRange[] | undefined> {
  const { size } = source;
  if (size === undefined || size <= bytes) return undefined;
  await checkReadOptions(options);
  if (!(await planParts(source, new Reading(source.name, { ...options, limits: LIMITS })))) return undefined;
  const count = Math.ceil(size / bytes);
  const cut = (part: number): number => Math.min(size, Math.round(part * (size / count)));
  return Array.from({ length: count }, (_, part) => ({ start: cut(part), end: cut(part + 1) }));
}

/** How many lines start within `range`. A line ends with LF, CRLF or CR. */
export async function countLines(source: Source, range: ByteRange): Promise<number> {
  const start = await lineStart(source, range);
  if (start >= range.end) return 0;
  // The first line, and one after each line end. An end that closes the range starts no line within it.
  const lineEnds = new LineEnds();
  let lines = 1;
  let last = 0;
  for await (const chunk of source.open({ start, end: range.end }, chunkBuffers())) {
    lines += countLineFeeds(lineEnds.normalize(asBuffer(chunk)));
    last = chunk.at(-1) ?? last;
  }
  return last === LF || last === CR ? lines - 1 : lines;
}

/** Every part makes the source's guesses afresh from the source's start, and only the first reports them. */
export async function* readPart(part: SourcePart, reading: Reading): Steps {
  const { source, firstLine } = part;
  const guessing = part.start === 0 ? reading : new Reading(source.name, reading.settings);
  const plan = await planParts(source, guessing);
  if (!plan) throw reading.error(undefined, 'cannot be read in parts.', 'invalid_argument');
  const layout = plan.format === 'jsonl' ? await findLayout(source, plan.encoding, reading) : undefined;
  if (layout) announceLayout(layout, guessing);

  const start = await lineStart(source, part);
  if (start >= part.end) return;
  const end = await lineStart(source, { start: part.end, end: source.size ?? part.end });
  const parser =
    plan.format === 'jsonl'
      ? new JsonLinesParser(reading, firstLine, layout)
      : new LinesParser(reading, firstLine);
  const decoder = await decoding(parser, plan.encoding, reading, { offset: start });
  yield* parse(storedChunks(source, reading, { start, end }), decoder);
}

async function planParts(
  source: Source,
  reading: Reading,
): Promise<{ format: 'lines' | 'jsonl'; encoding: Encoding } | undefined> {
  const head = await readRange(source, { start: 0, end: Math.min(HEAD_BYTES, source.size ?? 0) });
  if (compressionOf(head, source.name, reading.settings.format)) return undefined;
  const { format, encoding } = (await makePlan(source, head, reading)) ?? {};
  const isLines = format === 'lines' || format === 'jsonl';
  return isLines && encoding && SPLITTABLE.test(encoding.name) ? { format, encoding } : undefined;
}

/** Reads the source's first records, as reading it whole would, until they settle which field is the text. */
async function findLayout(
  source: Source,
  encoding: Encoding,
  { settings }: Reading,
): Promise<Layout | undefined> {
  const trial = new Reading(source.name, settings);
  const parser = new JsonLinesParser(trial);
  for await (const _ of parse(storedChunks(source, trial), await decoding(parser, encoding, trial))) {
    if (parser.layout) break;
  }
  return parser.layout;
}

/** Where the first line within the range starts, or the range's end if none does. */
async function lineStart(source: Source, { start, end }: ByteRange): Promise<number> {
  if (start === 0) return 0;
  // Windows overlap by a byte, since what follows a CR decides whether a line starts there.
  for (let from = start - 1, span = 4096; from < end - 1; from += span, span = Math.min(4 * span, 2 ** 22)) {
    const window = await readRange(source, { start: from, end: Math.min(end, from + span + 1) });
    for (let at = 1; at < window.length; at++) {
      if (window[at - 1] === LF || (window[at - 1] === CR && window[at] !== LF)) return from + at;
    }
  }
  return end;
}
