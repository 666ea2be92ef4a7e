import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { check, chunkedSource, failure, read, readAll, readAtEveryBoundary, soup } from '../testing/read.ts';

const CLEAN = 'id,text,stars\na,"Café, ""hot""; good",5\nb,"two\nlines",4\nc,,3\n';

test('a row is a record, and its cells stay as they are', async () => {
  expect(await readAtEveryBoundary('a.csv', CLEAN)).toMatchObject({
    texts: ['Café, "hot"; good', 'two\nlines', ''],
    names: ['a', 'b', 'c'],
    fields: ['{"id":"a","stars":"5"}', '{"id":"b","stars":"4"}', '{"id":"c","stars":"3"}'],
    warnings: [],
  });
});

const delimited = (delimiter) => CLEAN.replace(/,(?! )/g, delimiter);
test.each([
  ['semicolons', delimited(';')],
  ['tabs', delimited('\t')],
  ['a space after each comma', delimited(', ')],
  ['a line that states the delimiter', `sep=|\n${delimited('|')}`],
  ['CRLF and a mark', `\ufeff${CLEAN.replace(/(?<!two)\n/g, '\r\n')}`],
  ['UTF-16', iconv.encode(delimited('\t'), 'utf-16le', { addBOM: true })],
  ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  ['empty rows', `\n,,\n${CLEAN.replace('\nb', '\n,,\n\nb')},,\n`],
  ['a title', `Reviews, 2024\n${delimited(';')}`],
  ['a padded title', `Reviews,,\nExported,today,\n,,\n${CLEAN}`],
  ['empty columns', CLEAN.replace(/(?<!two)\n/g, ',,\n')],
])('a table with %s is as the clean one', async (_, content) => {
  expect((await read('a.csv', content)).documents).toEqual((await read('a.csv', CLEAN)).documents);
});

test('cells come back as they were written, past the part that shows the dialect too', () => {
  const cell = soup([...'a ,;\t"\n\ré'], 6);
  const inputs = fc.tuple(
    fc.array(fc.tuple(cell, cell), { minLength: 1 }),
    fc.constantFrom(',', ';', '\t'),
    fc.nat(9),
  );
  return check(inputs, 30, async ([rows, delimiter, cut]) => {
    const all = [['x'.repeat(66_000), ''], ...rows];
    const quoted = (value) => (/[,;\t"\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
    const lines = [['n', 'text', 'v'], ...all.map((row) => ['1', ...row])].map((row) =>
      row.map(quoted).join(delimiter),
    );
    const cuts = Array.from({ length: 99 }, (_, i) => 66_000 + i * (1 + cut));
    const { texts, fields } = await readAll([chunkedSource('a.csv', lines.join('\r\n'), cuts)]);
    expect(texts.map((text, i) => [text, JSON.parse(fields[i]).v])).toEqual(all);
  });
});

test.each([
  ['one column with commas in it', 'a.csv', 'text\nHello, world\n""\n\nbye', ['Hello, world', '', 'bye']],
  ['one column under a title', 'a.csv', 'sep=,\nReviews\nText\na', ['a']],
  ['tabs and plain quotes', 'a.tsv', 'id\ttext\n1\t"No\n2\t"Yes" he said\n', ['"No', '"Yes" he said']],
  ['a quote within a cell', 'a.csv', 'id,text\n1,a 5" nail', ['a 5" nail']],
  ['a cell that says "text"', 'a.csv', 'id,body\n1,hello\n2,text\n', ['hello', 'text']],
  ['an unnamed index column', 'a.csv', ',body\n0,a\n1,b', ['a', 'b']],
  ['a stray word among numbers', 'a.csv', 'price,body\n1.5,a\n#DIV/0!,b\n"1,200",c', ['a', 'b', 'c']],
])('reads %s', async (_, name, content, texts) => {
  expect((await read(name, content)).texts).toEqual(texts);
});

test('reports a title, and counts lines through quoted breaks', async () => {
  const { names, warnings } = await read('a.csv', 'My reviews\r\n\r\ntext,n\r\n"a\r\nb",1\r\nc,2');
  expect(names).toEqual(['a.csv:4', 'a.csv:6']);
  expect(warnings).toEqual([`left out 1 row above a table's header: a.csv, line 1: "My reviews".`]);
});

test('keeps the cells of repeated and unnamed columns', async () => {
  expect((await read('a.csv', 'text,n,n,\na,1,2,3')).fields).toEqual(['{"n":"1","n_3":"2","column_4":"3"}']);
});

test('a table whose rows are mostly cut short is not taken for one column', async () => {
  const table = 'id,body,end,note\n1,a,x\n2,b\n3,c,y\n4,d,z\n';
  expect(await failure('a.csv', table)).toContain('line 2: the row has 3 cells but the header has 4');
});

test('a row of the wrong width fails with its line, or is left out', async () => {
  const content = 'id,text\n1,a\n2,b,c\n3\n4,d';
  expect(await failure('a.csv', content)).toMatch(/line 3: the row has 3 cells but the header has 2/);
  expect(await read('a.csv', content, { skipInvalid: true })).toMatchObject({
    texts: ['a', 'd'],
    warnings: [expect.stringMatching(/2 invalid records/)],
  });
});

test.each(['id,text\n1,a\n2,"b\n3,c\n', 'id,text\n1,a\n2,"b\n3,"c" d\n4,e'])(
  'a quote never swallows the rows of %j',
  async (content) => {
    expect(await failure('a.csv', content, { skipInvalid: true })).toMatch(/line 3: a quote opens a cell/);
  },
);

test('refuses an endless row', async () => {
  const error = await failure('a.csv', `id,text\n1,"${'a'.repeat(300_000)}`, { limits: { rowBytes: 1000 } });
  expect(error).toMatch(/^limit_exceeded: a.csv, line 2/);
});

test('refuses a row of too many cells', async () => {
  const error = await failure('a.csv', 'id,text\n1,a\n2,b,,,,,', { limits: { columns: 4 } });
  expect(error).toMatch(/^limit_exceeded: a.csv, line 3: the row has more than 4 cells/);
});
