import { type Chunks, HEAD_BYTES, peek } from './bytes/chunks.ts';
import { compressionOf, decompress } from './compression/decompress.ts';
import { decoding } from './encoding/decoding.ts';
import { LinesParser, TextParser } from './formats/plain.ts';
import { makePlan, type Plan } from './formats/plan.ts';
import { TokensParser } from './formats/tokens.ts';
import { JsonLinesParser } from './json/json-lines.ts';
import { JsonValuesParser } from './json/json-values.ts';
import type { Parser, Reading } from './reading.ts';
import { FastaParser } from './sequences/fasta.ts';
import { FastqParser } from './sequences/fastq.ts';
import type { Source } from './sources/source.ts';
import { storedChunks } from './sources/stored-chunks.ts';

/** Work that pauses after each small step, so that its caller can hand out a batch or stop. */
export type Steps = AsyncGenerator<void, void>;

/** One step's input. Its documents' names and records may be many times longer. */
const STEP_BYTES = 64 * 1024;

/** Stored bytes -> unpacked bytes -> UTF-8 -> documents. */
export async function* readSource(source: Source, reading: Reading): Steps {
  const stored = storedChunks(source, reading);
  let unpacked = stored;
  try {
    const packed = await peek(stored, 4);
    const compression = compressionOf(packed.head, source.name, reading.settings.format);
    unpacked = compression ? decompress(compression, packed.chunks, reading) : packed.chunks;
    const { head, chunks } = await peek(unpacked, HEAD_BYTES);
    const plan = await makePlan(source, head, reading);
    // Only bytes that are stored as they are read have a known length, and can be read out of order.
    const size = compression ? undefined : source.size;
    if (plan?.format === 'parquet') {
      const { readParquet } = await import('./tables/parquet.ts');
      yield* readParquet(size === undefined ? chunks : { ...source, size }, reading);
    } else if (plan) {
      if (size !== undefined) checkWholeFile(plan, size, reading);
      yield* parse(chunks, await createParser(plan, reading));
    }
    if (source.size !== undefined) reading.corpus.bytesRead = reading.bytesBefore + source.size;
  } finally {
    await unpacked.return();
    await stored.return();
  }
}

export async function* parse(chunks: Chunks, parser: Parser): Steps {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += STEP_BYTES) {
      parser.write(chunk.subarray(at, at + STEP_BYTES));
      yield;
    }
  }
  await parser.end();
  yield;
}

/** Refuses a file that is one document, and too long, without reading it first. */
function checkWholeFile({ format, encoding }: Plan, size: number, reading: Reading): void {
  const bits = Number(/^(?:tokens|utf-)(16|32)/.exec(encoding?.name ?? format)?.[1] ?? 8);
  const isOneDocument = /^(text|binary|tokens)/.test(format) && reading.settings.endToken === undefined;
  if (isOneDocument) reading.checkLength(Math.floor(size / (bits / 8)));
}

async function createParser({ format, encoding }: Plan, reading: Reading): Promise<Parser> {
  if (format === 'tokens16' || format === 'tokens32') {
    return new TokensParser(reading, format === 'tokens16' ? 2 : 4);
  }
  if (!encoding) return new TextParser(reading, 'binary');
  if (format === 'csv') {
    const { CsvParser } = await import('./tables/csv.ts');
    return decoding(new CsvParser(reading), encoding, reading, { keepLineEnds: true });
  }
  return decoding(textParser(format, reading), encoding, reading);
}

function textParser(format: Plan['format'], reading: Reading): Parser {
  switch (format) {
    case 'lines':
      return new LinesParser(reading);
    case 'jsonl':
      return new JsonLinesParser(reading);
    case 'json':
      return new JsonValuesParser(reading);
    case 'fasta':
      return new FastaParser(reading);
    case 'fastq':
      return new FastqParser(reading);
    default:
      return new TextParser(reading, 'text');
  }
}
