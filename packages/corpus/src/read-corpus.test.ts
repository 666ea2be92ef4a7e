import { PassThrough } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readCorpus } from './read-corpus.ts';
import { fileSource } from './sources/source.ts';
import { outcome, readAll } from './testing/read.ts';

/** A source that never ends, and tells how much was taken and whether it was closed. */
function endless(name, start, filler, size?) {
  const chunk = Buffer.isBuffer(filler) ? filler : Buffer.from(filler.repeat(65536 / filler.length));
  const source = {
    name,
    size,
    taken: 0,
    closed: false,
    async *open() {
      try {
        yield Buffer.from(start);
        for (; ; source.taken += chunk.length) yield chunk;
      } finally {
        source.closed = true;
      }
    },
  };
  return source;
}

test.each([
  ['text', '', 'words '],
  ['binary', '', '\0'],
  ['lines', '', 'a\n'],
  ['lines', '', 'one long line '],
  ['jsonl', '', '{"text":"a"}\n'],
  ['json', '[', '{"text":"a"},'],
  ['csv', 'text\n', 'some words in a row of a table\n'],
  ['fasta', '>x\n', 'ACGT\n'],
  ['fastq', '', '@x\nAC\n+\nII\n'],
  ['tokens16', '', 'ab'],
  ['auto', '', gzipSync('words '.repeat(10_000), { level: 0 })],
])(
  'streams %s in small batches, and closes the source when its reader stops',
  async (format, start, filler) => {
    const source = endless('a', start, filler);
    let batches = 0;
    for await (const { text, names, records } of readCorpus([source], { format })) {
      expect(text.byteLength + names.bytes.length + records.bytes.length).toBeLessThan(2 ** 20);
      if (++batches === 2) break;
    }
    expect(source.taken).toBeLessThan(2 ** 22);
    await expect.poll(() => source.closed).toBe(true);
  },
);

test.each([
  ['text', '', 'a'],
  ['lines', '', 'a'],
  ['tokens32', '', 'a'],
  ['jsonl', '{"text":"', 'a'],
  ['json', '[{"text":"', 'a'],
  ['json', '[', '['],
  ['csv', 'text\n"', 'a'],
  ['csv', 'text\n', ','],
  ['fasta', '>', 'a'],
  ['fasta', '>x\n', 'a'],
  ['fastq', '@x\n', 'a\n'],
  ['parquet', 'PAR1', '\0'],
])('refuses endless %s, starting %j, once it passes a limit', async (format, start, filler) => {
  const limit = 100_000;
  const limits = {
    recordBytes: limit,
    rowBytes: limit,
    headerBytes: limit,
    rowGroupBytes: limit,
    documentSymbols: limit,
  };
  const source = endless('a', start, filler);
  expect(await outcome(source, { format, limits })).toMatch(/^limit_exceeded/);
  expect(source.taken).toBeLessThan(6 * limit);
});

test('refuses a file that is too long for one document by its size alone', async () => {
  const source = endless('big.txt', '', 'a\n', 3e9);
  expect(await outcome(source)).toMatch(/^limit_exceeded: big.txt: .*2,147,483,647.*\n.*--format lines/);
  expect(source.taken).toBeLessThan(2 ** 17);
});

test.each(['words', gzipSync('words '.repeat(20_000))])(
  'stops on a signal while a pipe is silent',
  async (start) => {
    const pipe = new PassThrough();
    pipe.write(start);
    const signal = AbortSignal.timeout(20);
    await expect(readAll([{ name: 'stdin', open: () => pipe }], { signal })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  },
);

test('names a file that cannot be read', async () => {
  expect(await outcome(fileSource('/no/such/file', 'file', 1))).toBe(
    'io_error: file: cannot be read (no such file or directory).',
  );
});
