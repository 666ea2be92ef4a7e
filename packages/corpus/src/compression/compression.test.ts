import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { failure, latin1, read, readAtEveryBoundary } from '../testing/read.ts';

/** Two frames by `zstd`, each with a checksum: "one\n" eight times, and "two\n". */
const ZSTD = Buffer.from(
  '28b52ffd0458550000206f6e650a0100338e084d43afbc28b52ffd045821000074776f0a0f2d04f9',
  'hex',
);
const TEXT = `${'one\n'.repeat(8)}two\n`;
const GZIP = Buffer.concat([gzipSync('one\n'.repeat(8)), gzipSync(''), gzipSync('two\n')]);

describe.each([
  ['gzip', GZIP],
  ['zstd', ZSTD],
])('%s', (name, packed) => {
  test('is read through all its members, whatever the name, at every chunk boundary', async () => {
    expect(await readAtEveryBoundary('a.txt', packed)).toMatchObject({
      texts: [TEXT],
      report: { bytesRead: packed.length },
    });
  });

  test('fails with the file and line when it is cut short, even under --skip-invalid', async () => {
    const error = await failure('a.txt', packed.subarray(0, -2), { skipInvalid: true });
    expect(error).toContain(`a.txt, line 10: the ${name} data is cut short`);
  });

  test('never gives wrong text after a bit has changed', async () => {
    for (let at = 4; at < packed.length; at++) {
      const changed = packed.with(at, packed[at] ^ 4);
      const result = await read('a.txt', changed).then(
        ({ texts }) => texts[0],
        ({ code }) => code,
      );
      expect([TEXT, 'invalid_input']).toContain(result);
    }
  });

  test.each(['junk', '\0\0junk'])('does not pass over %j after its end', async (tail) => {
    const content = Buffer.concat([packed, latin1(tail)]);
    expect(await failure('a.txt', content)).toMatch(/^invalid_input/);
  });
});

test('gzip may be padded with zeros', async () => {
  expect((await readAtEveryBoundary('a.gz', Buffer.concat([GZIP, Buffer.alloc(9)]))).texts).toEqual([TEXT]);
});

test('names the line at which a long gzip file stops', async () => {
  const packed = gzipSync('a line\n'.repeat(200_000));
  expect(await failure('a.gz', packed.subarray(0, -8))).toContain('line 200001:');
});

test('zstd unpacks far more than one buffer from one chunk, after a skippable frame', async () => {
  const block = (last) => [last ? 3 : 2, 0, 0x10, 0x61]; // 128 KiB of "a"
  const frames = [0x50, 0x2a, 0x4d, 0x18, 0, 0, 0, 0, 0x28, 0xb5, 0x2f, 0xfd, 0, 0x58];
  const packed = Buffer.from([...frames, ...[0, 0, 0, 0, 0, 1].flatMap(block)]);
  expect((await read('a.zst', packed)).report.symbols).toBe(6 * 2 ** 17);
});

test('says how to read zstd with a very long window', async () => {
  expect(await failure('a.zst', latin1('\x28\xb5\x2f\xfd\0\xa8\x01\0\0'))).toMatch(/window.*\n.*--long=31/);
});

test('binary data is unpacked only if its name says so', async () => {
  expect((await read('a.bin', GZIP, { format: 'binary' })).texts).toEqual([GZIP.toString('latin1')]);
  expect((await read('a.bin.gz', GZIP, { format: 'binary' })).texts).toEqual([TEXT]);
});
