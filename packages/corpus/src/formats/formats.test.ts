import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { memorySource } from '../sources/source.ts';
import { check, failure, latin1, read, readAll, readAtEveryBoundary } from '../testing/read.ts';

describe('auto', () => {
  test.each([
    ['a.json', '{"text":"a"}\n{"text":"b"}\n'],
    ['a.json', '{\n "text": "a"\n}\n{\n "text": "b"\n}'],
    ['a.jsonl', '[\n{"text":"a"},\n{"text":"b"}\n]'],
    ['A.NDJSON.GZ', gzipSync('{"text":"a"}\n{"text":"b"}')],
    ['a.txt', '{"text":"a"}\n{"text":"b"}'],
    ['stdin', '{"body":"a"}\n{"body":"b"}'],
    ['stdin', '[{"text":"a"},{"text":"b"}]'],
    ['stdin', 'id;text\n1;a\n2;b'],
  ])('finds the records of %s holding %j', async (name, content) => {
    expect((await read(name, content)).texts).toEqual(['a', 'b']);
  });

  test.each(['>x\nacgt\n', '@x\nACGT\n+\nIIII\n'])(
    'finds the sequence in %j, and says so',
    async (content) => {
      expect(await read('stdin', content)).toMatchObject({
        texts: ['ACGT'],
        warnings: [expect.stringMatching(/guessed the format.*stdin: fast/)],
      });
    },
  );

  test.each([
    ['mail.txt', '> Shall we meet?\nYes\n'],
    ['stdin', '{ return 1; }\n'],
    ['stdin', '[INFO] started\n'],
    ['stdin', 'PAR1 is a receptor'],
    ['app.log', '{"text":"a"}\n{"text":"b"}\n'],
    ['a.txt', 'a\0b'],
    ['a.txt', ''],
  ])('takes %s holding %j for plain text', async (name, content) => {
    expect(await read(name, content)).toMatchObject({ texts: [content], names: [name], warnings: [] });
  });

  test('takes other bytes as they are, and says so', async () => {
    const content = '\x89\0\x01\r\n\xff';
    expect(await read('a.dat', latin1(content))).toMatchObject({
      texts: [content],
      warnings: [expect.stringMatching(/a.dat: binary/)],
    });
  });

  test("a chat's records are answered with a path that works", async () => {
    const chat = '{"messages":[{"role":"user","content":"hi"}]}\n';
    expect(await failure('a.jsonl', chat)).toContain('messages.0.content with --field');
    expect((await read('a.jsonl', chat, { field: 'messages.0.content' })).texts).toEqual(['hi']);
  });

  test.each([
    ['a.parquet', {}],
    ['a.jsonl.gz', {}],
    ['a.bin', { format: 'tokens16' }],
  ])('knows a Git LFS pointer that stands for %s', async (name, options) => {
    const pointer = 'version https://git-lfs.github.com/spec/v1\noid sha256:4d7a21\nsize 12345\n';
    expect(await failure(name, pointer, options)).toContain('git lfs pull');
    expect((await read(name, pointer, { format: 'text' })).texts).toEqual([pointer]);
  });

  test('says that a table may lack its header', async () => {
    expect(await failure('a.csv', 'Why?,this,that\nHow?,so,thus\n')).toContain('If the table has no header');
  });

  test('refuses an archive that it cannot unpack', async () => {
    expect(await failure('a.xlsx', latin1('PK\x03\x04\0\0'))).toMatch(
      /a.xlsx: this is a zip archive.*\n.*--format binary/,
    );
  });
});

test('binary changes nothing, and reserves no byte', async () => {
  const texts = ['a\0b', '\xff\xff', '$', '', 'x', '\xef\xbb\xbfa\r\n', '\xff\xfea\0'];
  const sources = texts.map((text, i) => memorySource(`${i}.jsonl`, latin1(text)));
  expect(await readAll(sources, { format: 'binary' })).toMatchObject({ texts, warnings: [] });
});

describe('raw tokens', () => {
  test.each([
    ['tokens16', Uint16Array],
    ['tokens32', Uint32Array],
  ])('%s is cut at the end token, at every chunk boundary', (format, Ids) =>
    check(
      fc.array(fc.array(fc.constantFrom(1, 256, 0x8b1f, 65535), { maxLength: 3 }), { maxLength: 3 }),
      20,
      async (texts) => {
        const content = new Uint8Array(Ids.from(texts.flatMap((ids) => [...ids, 0])).buffer);
        expect((await readAtEveryBoundary('a.bin', content, { format, endToken: 0 })).texts).toEqual(texts);
      },
    ),
  );

  test('are one document without an end token, and the last document needs none', async () => {
    const content = latin1('\x01\0\x07\0\0\x01');
    expect((await read('a.bin', content, { format: 'tokens16' })).texts).toEqual([[1, 7, 256]]);
    expect((await read('a.bin', content, { format: 'tokens16', endToken: 7 })).texts).toEqual([[1], [256]]);
  });

  test('do not take a NumPy header for ids', async () => {
    const content = latin1("\x93NUMPY\x01\0\x10\0{'descr': '<u2'}\x07\0");
    expect(await failure('a.npy', content, { format: 'tokens16' })).toMatch(/NumPy array.*\n.*"<u2"/);
  });

  test('must end with a whole id', async () => {
    expect(await failure('a.bin', 'abcdef', { format: 'tokens32' })).toMatch(/not a multiple of 4 bytes/);
  });
});

test.each([
  ['b.jsonl', '{"text":[1]}', '32-bit token ids'],
  ['b.fa', '>x\nAC', 'sequences'],
])('text does not mix with %s, but an empty file does', async (name, content, kind) => {
  const other = memorySource(name, content);
  await expect(readAll([memorySource('a.txt', 'a'), other])).rejects.toThrow(
    `a.txt holds text but ${name} holds ${kind}`,
  );
  expect((await readAll([memorySource('a.txt', ''), other])).names).toHaveLength(2);
});

test.each([
  [{ format: 'xml' }, /no format "xml"/],
  [{ delimiter: ';;' }, /--delimiter/],
  [{ endToken: 1 }, /--end-token needs/],
  [{ format: 'tokens16', endToken: 65536 }, /0 to 65535/],
  [{ field: '' }, /cannot be empty/],
])('refuses the options %j', async (options, message) => {
  expect(await failure('a.txt', 'a', options)).toMatch(message);
});
