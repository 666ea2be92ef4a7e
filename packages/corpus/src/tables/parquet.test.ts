import { brotliCompressSync, gzipSync } from 'node:zlib';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { memorySource } from '../sources/source.ts';
import { failure, outcome, read } from '../testing/read.ts';

const parquet = (columnData, options = {}) =>
  Buffer.from(parquetWriteBuffer({ columnData, rowGroupSize: 2, ...options }));
const TEXTS = ['\ufeffa\r\n"b"', 'é😀', ''];
const FILE = parquet([
  { name: 'id', data: [9007199254740993n, 2n, 3n], type: 'INT64' },
  { name: 'Text', data: TEXTS, type: 'STRING' },
  { name: 'score', data: [0.1, null, Number.NaN], type: 'DOUBLE' },
]);

test.each([
  ['a file', 'a.parquet', FILE],
  ['a file with no telling name', 'a', FILE],
  ['an archive', 'a.parquet.gz', gzipSync(FILE)],
])('reads every row group of %s', async (_, name, content) => {
  expect(await read(name, content)).toMatchObject({
    texts: TEXTS,
    names: ['9007199254740993', '2', '3'],
    fields: ['{"id":9007199254740993,"score":0.1}', '{"id":2,"score":null}', '{"id":3,"score":"NaN"}'],
    report: { bytesRead: content.length },
  });
});

test('keeps decimals, times and bytes without loss', async () => {
  const schema = [
    { name: 'root', num_children: 4 },
    { name: 'text', type: 'BYTE_ARRAY', converted_type: 'UTF8', repetition_type: 'REQUIRED' },
    {
      name: 'sum',
      type: 'INT64',
      converted_type: 'DECIMAL',
      scale: 2,
      precision: 18,
      repetition_type: 'REQUIRED',
    },
    { name: 'at', type: 'INT64', converted_type: 'TIMESTAMP_MICROS', repetition_type: 'REQUIRED' },
    { name: 'raw', type: 'BYTE_ARRAY', repetition_type: 'REQUIRED' },
  ];
  const row = { text: 'a', sum: -123456789012345678n, at: 1_700_000_000_000_001n, raw: Uint8Array.of(0xff) };
  const content = parquet(
    Object.entries(row).map(([name, value]) => ({ name, data: [value] })),
    { schema },
  );
  expect((await read('a.parquet', content)).fields).toEqual([
    '{"sum":-1234567890123456.78,"at":"2023-11-14T22:13:20.000001Z","raw":{"base64":"/w=="}}',
  ]);
});

test('reads a list of integers as token ids', async () => {
  const schema = [
    { name: 'root', num_children: 1 },
    { name: 'input_ids', converted_type: 'LIST', repetition_type: 'OPTIONAL', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    { name: 'element', type: 'INT64', repetition_type: 'OPTIONAL' },
  ];
  const content = parquet([{ name: 'input_ids', data: [[1n, 256n], [], [70000n]] }], { schema });
  expect(await read('a.parquet', content)).toMatchObject({
    texts: [[1, 256], [], [70000]],
    names: ['a.parquet:1', 'a.parquet:2', 'a.parquet:3'],
  });
});

test('names the row of a bad record, and refuses a row group past the limit', async () => {
  expect(await failure('a.parquet', FILE, { field: 'score' })).toMatch(
    /a.parquet, row 1: the field "score" holds a number/,
  );
  expect(await failure('a.parquet', FILE, { limits: { rowGroupBytes: 8 } })).toMatch(/^limit_exceeded/);
  expect(await failure('a.parquet', FILE, { memory: 2 ** 26 })).toMatch(/^limit_exceeded.*\nRaise --memory/);
});

test('a file cut short at any byte fails clearly', async () => {
  for (let length = 0; length < FILE.length; length++) {
    expect(await outcome(memorySource('a.parquet', FILE.subarray(0, length)))).toMatch(
      /cannot be read as Parquet/,
    );
  }
});

test('no damaged byte makes reading hang or crash', async () => {
  const small = parquet([
    { name: 'id', data: [1n, 2n], type: 'INT64' },
    { name: 'text', data: ['aa', 'aa'], type: 'STRING' },
  ]);
  const outcomes = [];
  for (let at = 0; at < small.length; at++) {
    for (const byte of [0, 0x7f])
      outcomes.push(await outcome(memorySource('a.parquet', small.with(at, byte))));
  }
  expect(outcomes).toContainEqual(expect.stringContaining('a page header is damaged'));
  expect(outcomes).toContainEqual(expect.stringContaining('not those of its schema'));
});

test.each([
  ['GZIP', gzipSync],
  ['BROTLI', brotliCompressSync],
  // A block of fewer than 15 literals and no match.
  ['LZ4_RAW', (page) => Uint8Array.of(page.length << 4, ...page)],
])('unpacks %s pages, also one that holds only nulls', async (codec, compress) => {
  const columns = [
    { name: 'text', data: ['a', 'b'], type: 'STRING' },
    { name: 'none', data: [null, null], type: 'INT32', encoding: 'PLAIN' },
  ];
  const content = parquet(columns, { codec, compressors: { [codec]: compress } });
  expect(await read('a.parquet', content)).toMatchObject({
    texts: ['a', 'b'],
    fields: ['{"none":null}', '{"none":null}'],
  });
});
