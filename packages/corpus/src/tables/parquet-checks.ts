import { crc32 } from 'node:zlib';
import { type ColumnMetaData, type FileMetaData, parquetSchema, type SchemaTree } from 'hyparquet';
// biome-ignore lint/style/noRestrictedImports: the library exports its modules under this path.
import { parquetHeader } from 'hyparquet/src/column.js';
import type { ByteRange } from '../sources/source.ts';

/** Checks that each row group has each column just once. The library would pass over one that is missing. */
export function checkColumns(metadata: FileMetaData): void {
  const leaves = ({ children, path }: SchemaTree): string[][] =>
    children.length > 0 ? children.flatMap(leaves) : [path];
  const { children } = parquetSchema(metadata);
  const repeated = children.find(
    ({ path }, i) => children.findIndex((other) => other.path[0] === path[0]) < i,
  );
  if (repeated) throw new Error(`it has two columns named "${repeated.path[0]}"`);
  const expected = JSON.stringify(children.flatMap(leaves));
  for (const { columns } of metadata.row_groups) {
    const found = JSON.stringify(columns.map(({ meta_data }) => meta_data?.path_in_schema));
    if (found !== expected) throw new Error('its columns are not those of its schema');
  }
}

/** Where a column's pages lie in the file. Some writers give 0 for a dictionary that is not there. */
export function pagesRange(column: ColumnMetaData): ByteRange {
  const start = Number(column.dictionary_page_offset || column.data_page_offset);
  return { start, end: start + Number(column.total_compressed_size) };
}

/**
 * Checks the page headers of one column in one row group, and the pages' checksums where it has them. The
 * library does neither: given a length that is missing or absurd, it loops for ever or runs out of memory.
 */
export function checkPages(pages: Uint8Array, column: ColumnMetaData, largestPage: number): void {
  const reader = { view: new DataView(pages.buffer, pages.byteOffset, pages.length), offset: 0 };
  const values = Number(column.num_values);
  const isUpTo = (most: number, ...counts: unknown[]): boolean =>
    counts.every((count) => typeof count === 'number' && count >= 0 && count <= most);
  for (let seen = 0; seen < values; ) {
    const header = parquetHeader(reader);
    const { compressed_page_size: size, data_page_header: v1, data_page_header_v2: v2 } = header;
    const count = (v2 ?? v1)?.num_values ?? 0;
    const isSound =
      isUpTo(pages.length - reader.offset, size) &&
      isUpTo(largestPage, header.uncompressed_page_size) &&
      isUpTo(8 * header.uncompressed_page_size, header.dictionary_page_header?.num_values ?? 0) &&
      isUpTo(values - seen, count) &&
      (!v2 || isUpTo(count, v2.num_values, v2.num_nulls, v2.num_rows)) &&
      (!v2 || isUpTo(size, v2.definition_levels_byte_length, v2.repetition_levels_byte_length));
    if (!isSound) throw new Error('a page header is damaged');
    const page = pages.subarray(reader.offset, reader.offset + size);
    if (header.crc !== undefined && header.crc >>> 0 !== crc32(page))
      throw new Error('a page fails its checksum');
    reader.offset += size;
    seen += count;
  }
}
