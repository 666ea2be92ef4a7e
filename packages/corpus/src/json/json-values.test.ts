import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, failure, jsonLines, read, readAtEveryBoundary, soup } from '../testing/read.ts';

test('any layout gives the documents of JSON Lines, at every chunk boundary', () => {
  const record = fc.record({
    id: fc.nat(),
    text: soup([...'a"\\ {}[],\né'], 6),
    v: fc.jsonValue({ maxDepth: 1 }),
  });
  const inputs = fc.tuple(fc.array(record, { maxLength: 3 }), fc.constantFrom('', '\t'), fc.boolean());
  return check(inputs, 10, async ([records, indent, inArray]) => {
    const content = (inArray ? [records] : records)
      .map((value) => JSON.stringify(value, null, indent))
      .join('\r\n');
    const { documents } = await readAtEveryBoundary('a.json', content, { format: 'json' });
    expect(documents).toEqual((await read('a.jsonl', jsonLines(records))).documents);
  });
});

test('broken input has one outcome at every chunk boundary', () =>
  check(soup([...'[]{},"\\1 \n', '{"text":"a"}', '"text":'], 8), 100, async (content) => {
    await readAtEveryBoundary('a.json', content, {
      format: 'json',
      skipInvalid: true,
      limits: { recordBytes: 14 },
    });
  }));

test('an array may hold bare texts or token ids, which go by their number', async () => {
  expect(await read('a.json', '["a", "b"]')).toMatchObject({
    texts: ['a', 'b'],
    names: ['a.json:1', 'a.json:2'],
  });
  expect((await read('a.json', '[[1,2],\n[3]]')).texts).toEqual([[1, 2], [3]]);
});

test.each([
  ['[{"text":"a"},\n{"text":"b"', /line 2: the file ends within the record/],
  ['[{"text":"a"},\n{"text":"b"}', /line 2: the file ends within its array/],
  ['[{"text":"a"}\n{"text":"b"}]', /line 2: invalid JSON: expected "," or "]"/],
  ['[{"text":"a"},\n{"text":"b","n":1 2}]', /line 2: invalid JSON/],
  ['{"data":[{"text":"a"},{"text":"b"}]}', /"data" lists the records/],
])('refuses %j', async (content, message) => {
  expect(await failure('a.json', content)).toMatch(message);
});

test('leaves out a broken or oversized element', async () => {
  const content = `[{"text":"a"},\n{"text":oops},\n{"text":"${'b'.repeat(50)}"},\n{"text":"c"}]`;
  expect(
    await readAtEveryBoundary('a.json', content, { skipInvalid: true, limits: { recordBytes: 20 } }),
  ).toMatchObject({
    texts: ['a', 'c'],
    names: ['a.json:1', 'a.json:4'],
    warnings: [expect.stringMatching(/2 invalid records.*line 2.*line 3/)],
  });
});
