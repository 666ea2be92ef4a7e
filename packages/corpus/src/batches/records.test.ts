import { expect, test } from 'vitest';
import { read } from '../testing/read.ts';
import { writeRecord } from './records.ts';

test.each([
  ['{"text":"old"}', undefined, {}],
  ['{ "text" : "old" , "a":1}', undefined, { a: 1 }],
  ['{"a":"\\\\","text":"old","b":2}', undefined, { a: '\\', b: 2 }],
  ['{"a":1,"q\\"":"old"}', 'q"', { a: 1 }],
  ['{"m":{"t":"old"},"b":2}', 'm.t', { m: {}, b: 2 }],
  ['{"m":[1,"old"]}', 'm.1', { m: [1, null] }],
])('%s keeps its other fields, and takes a new text in place', async (line, field, rest) => {
  const { documents, fields } = await read('a.jsonl', line, { field });
  expect(JSON.parse(fields[0])).toEqual(rest);
  expect(writeRecord(documents[0], 'new')).toBe(line.replace('old', 'new'));
});

test('a document from no record is written with its name', async () => {
  const { documents } = await read('a.txt', 'old');
  expect(writeRecord(documents[0], [1, 2])).toBe('{"name":"a.txt","text":[1,2]}');
});
