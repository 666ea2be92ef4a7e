import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { readParts } from './multipart.ts';

const file = (name, content) =>
  `--b\r\ncontent-disposition: form-data; name="file"; filename="${name}"\r\n\r\n${content}\r\n`;
const FORM = `--b\r\ncontent-disposition: form-data; name="name"\r\n\r\nwiki\r\n${file('a/é.txt', 'one\r\n--a')}${file('empty', '')}--b--\r\n`;

function requestOf(chunks) {
  const headers = { 'content-type': 'multipart/form-data; boundary=b' };
  return Object.assign(Readable.from(chunks, { objectMode: false }), { headers });
}

async function readAll(request, maxBytes = 1e9) {
  const read = [];
  for await (const part of readParts(request, maxBytes)) {
    read.push('field' in part ? [part.field, part.value] : [part.name, await text(part.stream)]);
  }
  return read;
}

async function* slowly(...chunks) {
  for (const chunk of chunks) {
    await setImmediate();
    if (chunk instanceof Error) throw chunk;
    yield chunk;
  }
}

const bytes = Buffer.from(FORM);

it('reads the same parts wherever the body is cut into chunks', async () => {
  for (let at = 1; at < bytes.length; at++) {
    expect(await readAll(requestOf(slowly(bytes.subarray(0, at), bytes.subarray(at))))).toEqual([
      ['name', 'wiki'],
      ['a/é.txt', 'one\r\n--a'],
      ['empty', ''],
    ]);
  }
});

it('never takes a body that ends early, or whose connection breaks, for a whole one', async () => {
  for (let at = 0; at < bytes.length - '--\r\n'.length; at++) {
    for (const ending of [[], [new Error('aborted')]]) {
      const reading = readAll(requestOf(slowly(bytes.subarray(0, at), ...ending)));
      await expect(reading, `cut at ${at}`).rejects.toMatchObject({ code: 'invalid_argument' });
    }
  }
});

it('refuses a body past the limit, though it declared no length', async () => {
  await expect(readAll(requestOf([bytes]), bytes.length - 1)).rejects.toMatchObject({ status: 413 });
  expect(await readAll(requestOf([bytes]), bytes.length)).toHaveLength(3);
});

it('does not run ahead of a slow reader through many small files', async () => {
  let sent = 0;
  function* chunks() {
    for (; sent < 3000; sent++) yield Buffer.from(file(sent, 'x'.repeat(1000)));
    yield Buffer.from('--b--\r\n');
  }
  let read = 0;
  for await (const part of readParts(requestOf(chunks()), 1e9)) {
    await text(part.stream);
    await setImmediate();
    expect(sent - read++).toBeLessThan(300);
  }
  expect(read).toBe(3000);
});
