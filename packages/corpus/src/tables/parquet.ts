import { SuffixmillError } from '@suffixmill/core';
import { type AsyncBuffer, type FileMetaData, parquetMetadataAsync, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { LF } from '../bytes/ascii.ts';
import { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { Chunks } from '../bytes/chunks.ts';
import { RecordReader } from '../json/record-reader.ts';
import { describeSize } from '../limits.ts';
import type { Steps } from '../read-source.ts';
import type { Reading } from '../reading.ts';
import { memorySource, readRange, type Source } from '../sources/source.ts';
import { appendValue, LOSSLESS_PARSERS, takeOverDecimals } from './parquet-values.ts';

type SizedSource = Source & { size: number };

/** Reads one row group at a time. A Parquet file ends with its table of contents, so a stream is held whole. */
export async function* readParquet(input: SizedSource | Chunks, reading: Reading): Steps {
  reading.unit = 'row';
  const source = 'size' in input ? input : await holdStream(input, reading);
  const file = randomAccess(source);
  const metadata = await orDamaged(parquetMetadataAsync(file, { geoparquet: false }), reading);
  const restoreDecimals = takeOverDecimals(metadata);
  const records = new RecordReader(reading);
  const json = new ByteBuffer();
  const readBefore = reading.corpus.bytesRead;
  const unread = 'size' in input ? Math.max(0, reading.bytesBefore + source.size - readBefore) : 0;
  let row = 0;
  for (const group of metadata.row_groups) {
    checkGroup(group, row + 1, reading);
    const rows = { rowStart: row, rowEnd: row + Number(group.num_rows) };
    const options = { file, metadata, compressors, parsers: LOSSLESS_PARSERS, ...rows };
    for (const values of await orDamaged(parquetReadObjects(options), reading, row + 1)) {
      json.length = 0;
      appendValue(restoreDecimals(values), json);
      json.appendByte(LF);
      records.read(json, 0, ++row);
      if (reading.out.isFull) yield;
    }
    if (row !== rows.rowEnd) throw damaged(reading, row + 1, 'rows are missing');
    reading.corpus.bytesRead =
      readBefore + Math.floor((unread * row) / Math.max(1, Number(metadata.num_rows)));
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

function randomAccess(source: SizedSource): AsyncBuffer {
  return {
    byteLength: source.size,
    async slice(start, end = source.size) {
      if (!(start >= 0 && end <= source.size)) throw new Error('it points outside itself');
      const { buffer, byteOffset, length } = await readRange(source, { start, end });
      return (
        length === buffer.byteLength ? buffer : buffer.slice(byteOffset, byteOffset + length)
      ) as ArrayBuffer;
    },
  };
}

function checkGroup({ columns }: FileMetaData['row_groups'][number], row: number, reading: Reading): void {
  const limit = reading.settings.limits.rowGroupBytes;
  const size = columns.reduce(
    (sum, { meta_data }) => sum + Number(meta_data?.total_uncompressed_size ?? 0),
    0,
  );
  if (size <= limit) return;
  const message = `a row group is larger than ${describeSize(limit)}.\nWrite the file again with smaller row groups.`;
  throw reading.error(row, message, 'limit_exceeded');
}

/** The library's errors have no codes. Those that are not the source's own mean that the file is at fault. */
function orDamaged<T>(work: Promise<T>, reading: Reading, row?: number): Promise<T> {
  return work.catch((error: Error) => {
    throw error instanceof SuffixmillError || 'syscall' in error
      ? error
      : damaged(reading, row, error.message);
  });
}

function damaged(reading: Reading, row: number | undefined, detail: string): Error {
  return reading.error(row, `cannot be read as Parquet (${detail}).\nCheck that the file is whole.`);
}
