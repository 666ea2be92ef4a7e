import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeRecord } from '../batches/records.ts';
import { check, failure, jsonLines, latin1, read, readAtEveryBoundary, soup } from '../testing/read.ts';

const text = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 6 }),
  soup(['a', '"', '\\', '\n', '\0', '😀', 'é', '\x7f', '/'], 9),
);
const asciiOnly = (json) =>
  json.replace(/[^ -~\n]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

describe('the scanner', () => {
  test('agrees with JSON.parse on valid records, at every chunk boundary', () => {
    const record = fc.record(
      { before: fc.jsonValue({ maxDepth: 2 }), text, after: text },
      { requiredKeys: ['text'] },
    );
    return check(
      fc.tuple(fc.array(record, { maxLength: 3 }), fc.boolean()),
      25,
      async ([records, escaped]) => {
        const content = escaped ? asciiOnly(jsonLines(records)) : jsonLines(records);
        const { texts, fields } = await readAtEveryBoundary('a.jsonl', content);
        expect(texts).toEqual(records.map(({ text }) => text));
        expect(fields.map((json) => JSON.parse(json))).toEqual(
          JSON.parse(JSON.stringify(records.map(({ text, ...rest }) => rest))),
        );
      },
    );
  });

  test('accepts just what JSON.parse accepts', async () => {
    const pieces = [
      ...'[]{},:"\\-+.eE01 \t\x01',
      '"k"',
      '"k":',
      'true',
      'null',
      'fals',
      '\\u00e9',
      '\\ud83d',
      '\\u0g',
      '\\n',
    ];
    const values = fc.sample(soup(pieces, 5), { seed: 5, numRuns: 30_000 });
    const lines = values.flatMap((value) => [`{"text":"a","v":${value}}`, `{"text":"${value}"}`]);
    const valid = lines.flatMap((line) => {
      try {
        return [JSON.parse(line).text.toWellFormed()];
      } catch {
        return [];
      }
    });
    expect(valid.length).toBeGreaterThan(5000);
    expect((await read('a.jsonl', lines.join('\n'), { skipInvalid: true })).texts).toEqual(valid);
  });

  test('keeps the other fields digit for digit', async () => {
    const line = '{"id": 9007199254740993, "text": "old", "x": 1.50e+3, "y": NaN, "z": "\\u00e9"}';
    const { documents, names } = await read('a.jsonl', line);
    expect(names).toEqual(['9007199254740993']);
    expect(writeRecord(documents[0], 'new')).toBe(line.replace('old', 'new'));
  });

  test('reads blank lines, CRLF and the marks of joined files, and keeps a CR within a text', async () => {
    const content = '\ufeff{"text":"a\\r\\nb"}\r\n\r\n  \r\n\ufeff{"text":""}\r\n {"text":"c"} ';
    expect(await readAtEveryBoundary('a.jsonl', content)).toMatchObject({
      texts: ['a\r\nb', '', 'c'],
      names: ['a.jsonl:1', 'a.jsonl:4', 'a.jsonl:5'],
      warnings: [],
    });
  });

  test('reports a null text and half a surrogate pair', async () => {
    const { texts, warnings } = await read('a.jsonl', '{"text":null}\n{"text":"a\\ud83d\\n"}');
    expect(texts).toEqual(['', 'a\ufffd\n']);
    expect(warnings).toEqual([
      expect.stringMatching(/surrogate.*line 2/),
      expect.stringMatching(/null.*line 1/),
    ]);
  });
});

describe('fields', () => {
  test.each([
    ['in any case', '{"Text":"a"}\n{"TEXT":"b"}', {}, ['a', 'b']],
    ['by exact spelling first', '{"Text":"x","text":"a"}\n{"text":"b","Text":"x"}', {}, ['a', 'b']],
    ['with an escaped key', '{"\\u0442":"a"}', { field: 'т' }, ['a']],
    ['by a dotted path', '{"text":"x","m":{"Body":"a"}}', { field: 'm.body' }, ['a']],
    ['by a key with a dot', '{"m.body":"a"}', { field: 'm.body' }, ['a']],
    ['by a path through an array', '{"m":[{"c":"x"},{"c":"a"}]}', { field: 'm.1.c' }, ['a']],
    ['as a bare string', '"a"\n"b"', {}, ['a', 'b']],
  ])('finds the text %s', async (_, content, options, texts) => {
    expect(await read('a.jsonl', content, options)).toMatchObject({ texts, warnings: [] });
  });

  test('takes the only candidate, and says so', async () => {
    const records = [
      { id: 'k', day: '2024-01-02', body: null, meta: { by: 'me' } },
      { id: 'l', body: 'b' },
    ];
    const { texts, warnings } = await read('a.jsonl', jsonLines(records));
    expect(texts).toEqual(['', 'b']);
    expect(warnings[0]).toBe('guessed the text field of 1 file (--field sets it): a.jsonl: "body".');
  });

  test('lists several candidates, also under --skip-invalid', async () => {
    const content = jsonLines([
      { id: 1, title: 'a', body: null },
      { id: 2, title: 'a', body: 'b' },
    ]);
    expect(await failure('a.jsonl', content, { skipInvalid: true })).toMatch(
      /line 1: .*"title", "body".*\n.*--field/,
    );
  });

  test('names a document by its best id field, or by --id-field', async () => {
    const content = jsonLines([
      { name: 'n', ID: 'é"', text: '', m: { k: 7 } },
      { name: 'n', id: null, text: '' },
      { text: '' },
    ]);
    expect((await read('a.jsonl', content)).names).toEqual(['é"', 'n', 'a.jsonl:3']);
    expect((await read('a.jsonl', content, { idField: 'm.k' })).names).toEqual([
      '7',
      'a.jsonl:2',
      'a.jsonl:3',
    ]);
    expect(await failure('a.jsonl', content, { idField: 'key' })).toMatch(/no field "key".*\n.*--id-field/);
  });

  test('reads an array of integers as whole token ids', async () => {
    const content = '{"ids":[1, 256]}\n{"ids":[1,512.0,4294967295 ]}\n{"ids":[]}';
    expect(await readAtEveryBoundary('a.jsonl', content)).toMatchObject({
      texts: [[1, 256], [1, 512, 2 ** 32 - 1], []],
      report: { kind: 'tokens', width: 4, symbols: 5 },
    });
  });

  test.each(['-1', '4294967296', '1.5', '"7"', '1e3'])('refuses the token id %s', async (id) => {
    expect(await failure('a.jsonl', `{"text":[1]}\n{"text":[2,${id}]}`)).toContain(
      `line 2: ${id} is no token id`,
    );
  });
});

describe('broken records', () => {
  const limits = { recordBytes: 40, nesting: 3 };
  test.each([
    ['{"text":"b', /invalid_input.*expected a closing quote/],
    ['{"text":"b"} x', /expected the end of the record but found "x"/],
    ['{"id":1,"body":"b"}', /no field "text" \(it has "id", "body"\)\.\nChoose one with --field/],
    ['{"text":7}', /holds a number/],
    ['{"text":[7]}', /token ids here but text before/],
    ['{"text":"b","text":"c"}', /appears twice/],
    ['{"text":"b","v":[[[]]]}', /limit_exceeded.*too deeply/],
    [`{"text":"${'b'.repeat(30)}"}`, /limit_exceeded.*longer than 40 bytes/],
    ['{"text":"\xff\xfe"}', /0xFF at byte 35 is not valid utf-8/],
  ])('%s fails with its line, or is left out and counted', async (line, message) => {
    const content = latin1(`{"text":"a"}\n{"text":"a"}\n${line}\n{"text":"z"}\n`);
    const error = await readAtEveryBoundary('a.jsonl', content, { limits, encoding: 'utf8' });
    expect(error).toMatch(message);
    expect(error).toMatch(/a\.jsonl, line 3: .*--skip-invalid/s);
    expect(
      await readAtEveryBoundary('a.jsonl', content, { limits, encoding: 'utf8', skipInvalid: true }),
    ).toMatchObject({
      texts: ['a', 'a', 'z'],
      names: ['a.jsonl:1', 'a.jsonl:2', 'a.jsonl:4'],
      warnings: [expect.stringMatching(/^left out 1 invalid record: a.jsonl, line 3: /)],
    });
  });

  test('are all counted, and the first are placed', async () => {
    const { texts, warnings } = await read('a.jsonl', '{"text":"a"}\n{\n'.repeat(500), { skipInvalid: true });
    expect(texts).toHaveLength(500);
    expect(warnings[0]).toMatch(/^left out 500 invalid records: a.jsonl, line 2: .*line 10: [^;]*; and more/);
  });

  test('a million open brackets do not overflow the stack', async () => {
    expect(await failure('a.jsonl', `{"text":"a","v":${'['.repeat(1e6)}`)).toMatch(/^limit_exceeded/);
  });
});

test('keys are told apart from those that the last record had in their place', async () => {
  const many = Array.from({ length: 70 }, (_, i) => `"k${i}":"no",`).join('');
  const records = [
    '{"id":"a","text":"1"}',
    '{"ids":"no","text":  "2"}',
    '{"id" :"c","texts":"no","text":"3"}',
    '{"Text":"no","te\\u0078t":"4"}',
    `{${many}"id":"e","text":"5","":0}`,
    `{${many}"text":"6","ie":"no"}`,
  ];
  expect(await read('a.jsonl', records.join('\n'))).toMatchObject({
    texts: ['1', '2', '3', '4', '5', '6'],
    names: ['a', 'a.jsonl:2', 'c', 'a.jsonl:4', 'e', 'a.jsonl:6'],
  });
});
