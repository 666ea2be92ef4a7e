import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeReports } from './report/report.ts';
import { memorySource } from './sources/source.ts';
import { countLines, splitSource } from './split-source.ts';
import { check, jsonLines, latin1, readAll, soup } from './testing/read.ts';

/** Reads each part with a reader of its own, as separate jobs do. */
async function readInParts(source, options, bytes) {
  const results = [];
  let firstLine = 1;
  for (const range of await splitSource(source, options, bytes)) {
    results.push(await readAll([{ source, firstLine, ...range }], options));
    firstLine += await countLines(source, range);
  }
  return {
    documents: results.flatMap(({ documents }) => documents),
    report: mergeReports(results.map(({ report }) => report)),
  };
}

async function expectPartsAsWhole(name, content, options, sizes) {
  const source = memorySource(name, content);
  const { documents, report } = await readAll([source], options);
  for (const bytes of sizes.filter((size) => size < source.size)) {
    const inParts = await readInParts(source, options, bytes);
    expect(inParts.report).toEqual(report);
    expect(JSON.stringify(inParts.documents)).toBe(JSON.stringify(documents));
  }
  return report;
}

test('lines read in parts are those of the whole, wherever the cuts fall', () =>
  check(soup([...'a\r\n\n\x92', '\xc3\xa9', '\xef\xbb\xbf'], 14), 40, async (content) => {
    await expectPartsAsWhole('a.txt', latin1(content), { format: 'lines' }, [1, 2, 3, 7]);
  }));

test('so are JSON Lines, with broken and blank lines among them', () => {
  const line = fc.constantFrom(
    '{"body":"a"}',
    '{"id":3,"body":null}',
    '{"body":"\x92"}',
    '{"n":1}',
    '{"bo',
    '',
  );
  return check(
    fc.tuple(fc.array(line, { maxLength: 6 }), fc.constantFrom('\n', '\r\n')),
    15,
    async ([lines, end]) => {
      const content = latin1([...lines, '{"body":"z"}'].join(end));
      await expectPartsAsWhole('a.jsonl', content, { skipInvalid: true }, [5, 16]);
    },
  );
});

test('a later part keeps the guesses of the start, although it would suggest others', async () => {
  const first = jsonLines(Array(150).fill({ body: `\x93${'a'.repeat(500)}` }));
  const later = jsonLines(Array(50).fill({ text: 'x', body: '\xc3\xa9' }));
  const { warnings } = await expectPartsAsWhole('a.jsonl', latin1(first + later), {}, [9000]);
  expect(warnings).toMatchObject([
    { code: 'guessed_encoding', count: 1 },
    { code: 'guessed_field', count: 1 },
  ]);
});

test('a record may be longer than a part, and than the bytes that guesses are made from', async () => {
  const content = jsonLines([{ ids: Array(40_000).fill(7) }, { ids: [] }, { ids: [1] }]);
  expect(await expectPartsAsWhole('a.json', content, {}, [30_000])).toMatchObject({ width: 4, documents: 3 });
});

test('an error in a part names the line of the whole', async () => {
  const source = memorySource('a.jsonl', `${jsonLines(Array(9000).fill({ text: 'a' }))}oops\n`);
  await expect(readInParts(source, {}, 50_000)).rejects.toThrow('a.jsonl, line 9001: invalid JSON');
});

test.each([
  ['a.txt', 'one\ndocument\n', {}],
  ['a.csv', 'text\na\nb\n', {}],
  ['a.jsonl', '[\n{"text":"a"}\n]', {}],
  ['a.jsonl.gz', gzipSync('{"text":"a"}\n'), {}],
  ['a.txt', Buffer.from('\ufeffa\nb\n', 'utf16le'), { format: 'lines' }],
])('%s must be read whole', async (name, content, options) => {
  expect(await splitSource(memorySource(name, content), options, 4)).toBeUndefined();
});
