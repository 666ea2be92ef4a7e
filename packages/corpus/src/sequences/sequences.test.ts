import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, failure, read, readAtEveryBoundary, soup } from '../testing/read.ts';

const files = fc.record({
  records: fc.array(
    fc.record({ name: fc.stringMatching(/^[a-z][>@+ é]{0,2}\d$/), letters: soup([...'ACGTNacgt'], 9) }),
    { maxLength: 3 },
  ),
  width: fc.integer({ min: 2, max: 10 }),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  skipInvalid: fc.boolean(),
});
const wrap = (text, width) => text.match(new RegExp(`.{1,${width}}`, 'g')) ?? [''];

describe.each([
  ['a.fa', ({ name, letters }, width) => [`>${name}`, ...wrap(letters, width)]],
  [
    'a.fq',
    ({ name, letters }, width) => [
      `@${name}`,
      ...wrap(letters, width),
      '+',
      ...wrap('@+>'.repeat(3).slice(0, letters.length), width),
    ],
  ],
])('%s', (file, linesOf) => {
  test('gives back the records that were written, at every chunk boundary', () =>
    check(files, 40, async ({ records, width, lineEnd, skipInvalid }) => {
      const content = records.flatMap((record) => linesOf(record, width)).join(lineEnd);
      expect(await readAtEveryBoundary(file, content, { skipInvalid })).toMatchObject({
        texts: records.map(({ letters }) => letters.toUpperCase()),
        names: records.map(({ name }) => name),
        warnings: [],
      });
    }));

  test('has one outcome for broken input, at every chunk boundary', () =>
    check(
      fc.tuple(soup([...'>@+;a1 \n\n\r', 'AC'], 14), fc.boolean()),
      100,
      async ([content, skipInvalid]) => {
        await readAtEveryBoundary(file, content, { skipInvalid, limits: { headerBytes: 3, recordBytes: 4 } });
      },
    ));
});

test('FASTA with CRLF, lower case, a repeated name, an empty record, no last newline and gzip is as the clean file', async () => {
  const clean = await read('a.fa', '>x one\nACGTNN\n>empty\n>x one\nGG\n');
  const messy = await read(
    'a.fa.gz',
    gzipSync('\r\n; note\r\n>x one \r\nacg T\r\nnn\r\n\r\n>empty\r\n>x one\r\ngg'),
  );
  expect(clean).toMatchObject({ texts: ['ACGTNN', '', 'GG'], names: ['x one', 'empty', 'x one'] });
  expect(messy.documents).toEqual(clean.documents);
});

test.each([
  ['ACGTNNNNRYacgu', true],
  ['MKVLAANNNGEFPQ*', false],
])('tells whether %s is a nucleotide sequence', async (letters, nucleotide) => {
  expect((await read('a.fa', `>x\n${letters}`)).report).toMatchObject({ kind: 'sequence', nucleotide });
});

test.each([
  ['a.fa', 'ACGT\n>a\nAC\n>z\nGG', /line 1: FASTA must start with/],
  ['a.fa', '>a\nAC\n>b\nAC\nGT>c\nTT\n>z\nGG', /line 5: ">" cannot be part/],
  [
    'a.fq',
    '@a\nAC\n+\nII\n@b\nACGT\n+\nII\n@z\nGG\n+\nII',
    /line 8: the record has 4 letters but 2 qualities/,
  ],
  ['a.fq', '@a\nAC\n+\nII\n@b\nA1\n+\n@I\n@z\nGG\n+\nII', /line 6: "1" cannot be part/],
  ['a.fq', '@a\nAC\n+\nII\n@b\nAC\n@z\nGG\n+\nII', /line 5: the record has no "\+" line/],
  ['a.fq', '@a\nAC\n+\nII\n@z\nGG\n+\nII\n@b\nAC\n', /line 9: the file ends within/],
])('%s holding %j fails with its line, or loses just that record', async (file, content, message) => {
  expect(await failure(file, content)).toMatch(message);
  expect(await read(file, content, { skipInvalid: true })).toMatchObject({
    texts: ['AC', 'GG'],
    names: ['a', 'z'],
    warnings: [expect.stringMatching(/^left out 1 invalid record/)],
  });
});

test('counts each of two broken FASTQ records in a row', async () => {
  const { names, warnings } = await read('a.fq', '@a\nA1\n+\nII\n@b\nA2\n+\nII\n@z\nGG\n+\nII', {
    skipInvalid: true,
  });
  expect(names).toEqual(['z']);
  expect(warnings[0]).toMatch(/2 invalid records.*line 2.*line 6/);
});
