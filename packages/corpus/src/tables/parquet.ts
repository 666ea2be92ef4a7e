import { SuffixmillError } from '@suffixmill/core';
import {
  type AsyncBuffer,
  type FileMetaData,
  parquetMetadataAsync,
  parquetReadObjects,
  type RowGroup,
} from 'hyparquet';
import { LF } from '../bytes/ascii.ts';
import { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { Chunks } from '../bytes/chunks.ts';
import { RecordReader } from '../json/record-reader.ts';
import { describeSize } from '../limits.ts';
import type { Steps } from '../read-source.ts';
import type { Reading } from '../reading.ts';
import { type ByteRange, memorySource, readRange, type Source } from '../sources/source.ts';
import { checkColumns, checkPages, pagesRange } from './parquet-checks.ts';
import { CODECS } from './parquet-codecs.ts';
import { appendValue, LOSSLESS_PARSERS, type Row, takeOverDecimals } from './parquet-values.ts';

type SizedSource = Source & { size: number };

interface Contents {
  source: SizedSource;
  metadata: FileMetaData;
  restoreDecimals(row: Row): Row;
}

interface GroupSize {
  stored: number;
  unpacked: number;
  cells: number;
  /** Each item of a list counts. */
  values: number;
}

const PROCESS_BYTES = 100 * 2 ** 20;

/** Reads one row group at a time. A Parquet file ends with its table of contents, so a stream is held whole. */
export async function* readParquet(input: SizedSource | Chunks, reading: Reading): Steps {
  reading.unit = 'row';
  const source = 'size' in input ? input : await holdStream(input, reading);
  const contents = await orDamaged(readContents(source), reading);
  const records = new RecordReader(reading);
  const json = new ByteBuffer();
  const readBefore = reading.corpus.bytesRead;
  const unread = 'size' in input ? Math.max(0, reading.bytesBefore + source.size - readBefore) : 0;
  let row = 0;
  for (const group of contents.metadata.row_groups) {
    for (const values of await orDamaged(readGroup(contents, group, row, reading), reading, row + 1)) {
      json.length = 0;
      appendValue(values, json);
      json.appendByte(LF);
      records.read(json, 0, ++row);
      if (reading.out.isFull) yield;
    }
    reading.corpus.bytesRead =
      readBefore + Math.floor((unread * row) / Math.max(1, Number(contents.metadata.num_rows)));
    yield;
  }
  records.end();
  yield;
}

async function holdStream(chunks: Chunks, reading: Reading): Promise<SizedSource> {
  const limit = reading.settings.limits.rowGroupBytes;
  const held = new ByteBuffer();
  for await (const chunk of chunks) {
    if (held.length + chunk.length > limit) {
      const why = `Parquet from a pipe or an archive may take ${describeSize(limit)} at most`;
      throw reading.error(undefined, `${why}.\nSave it as a plain file first.`, 'limit_exceeded');
    }
    held.append(chunk);
  }
  return { ...memorySource(reading.name, held.content()), size: held.length };
}

async function readContents(source: SizedSource): Promise<Contents> {
  const file = asFile(source.size, (range) => readWithin(source, range));
  const metadata = await parquetMetadataAsync(file, { geoparquet: false });
  checkColumns(metadata);
  return { source, metadata, restoreDecimals: takeOverDecimals(metadata) };
}

/** Fetches a row group in one piece, checks it, and decodes it. `rowStart` rows come before it. */
async function readGroup(
  contents: Contents,
  group: RowGroup,
  rowStart: number,
  reading: Reading,
): Promise<Row[]> {
  const { source, metadata, restoreDecimals } = contents;
  const count = Number(group.num_rows);
  if (count === 0) return [];
  const columns = group.columns.flatMap(({ meta_data }) => meta_data ?? []);
  const ranges = columns.map(pagesRange);
  const start = Math.min(...ranges.map((range) => range.start));
  const end = Math.max(...ranges.map((range) => range.end));
  const unpacked = columns.reduce((sum, column) => sum + Number(column.total_uncompressed_size), 0);
  const limit = reading.settings.limits.rowGroupBytes;
  const stored = Math.min(end - start, source.size);
  if (Math.max(unpacked, stored) > limit) {
    const message = `a row group is larger than ${describeSize(limit)}.\nWrite the file again with smaller row groups.`;
    throw reading.error(rowStart + 1, message, 'limit_exceeded');
  }
  if (!columns.every(({ num_values }) => num_values >= count)) throw new Error('rows are missing');
  const values = columns.reduce((sum, column) => sum + Number(column.num_values), 0);
  checkMemory({ stored, unpacked, cells: count * columns.length, values }, rowStart, reading);

  const bytes = await readWithin(source, { start, end });
  const held = (range: ByteRange): Buffer => bytes.subarray(range.start - start, range.end - start);
  for (const [i, column] of columns.entries()) checkPages(held(ranges[i]), column, limit);
  const file = asFile(source.size, held);
  const rowEnd = rowStart + count;
  const rows = await parquetReadObjects({
    file,
    metadata,
    compressors: CODECS,
    parsers: LOSSLESS_PARSERS,
    rowStart,
    rowEnd,
  });
  if (rows.length !== count) throw new Error('rows are missing');
  return rows.map(restoreDecimals);
}

/** The library holds a group's stored bytes three times over, its pages unpacked, and an object for each cell. */
function checkMemory(size: GroupSize, rowStart: number, reading: Reading): void {
  const needed = PROCESS_BYTES + 3 * size.stored + 1.5 * size.unpacked + 200 * size.cells + 24 * size.values;
  if (needed <= (reading.settings.memory ?? Infinity)) return;
  const why = `a row group needs about ${describeSize(needed)} of memory, which is over the budget`;
  const remedy = 'Raise --memory, or write the file again with smaller row groups.';
  throw reading.error(rowStart + 1, `${why}.\n${remedy}`, 'limit_exceeded');
}

function readWithin(source: SizedSource, range: ByteRange): Promise<Buffer> {
  if (!(range.start >= 0 && range.end <= source.size)) throw new Error('it points outside itself');
  return readRange(source, range);
}

function asFile(size: number, read: (range: ByteRange) => Buffer | Promise<Buffer>): AsyncBuffer {
  return {
    byteLength: size,
    slice: async (start, end = size) => new Uint8Array(await read({ start, end })).buffer,
  };
}

/** The library's errors have no codes. Those that are not the source's own mean that the file is at fault. */
function orDamaged<T>(work: Promise<T>, reading: Reading, row?: number): Promise<T> {
  return work.catch((error: Error) => {
    if (error instanceof SuffixmillError || 'syscall' in error) throw error;
    throw reading.error(row, `cannot be read as Parquet (${error.message}).\nCheck that the file is whole.`);
  });
}
