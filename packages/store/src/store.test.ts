import { createHash, randomBytes } from 'node:crypto';
import { startS3, temporaryFolder } from '@suffixmill/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { listAll, openStore, readWhole, removeAll, type Store } from './index.ts';
import { PART_BYTES } from './s3/upload.ts';
import { collect, joined } from './testing/streams.ts';

const s3 = await startS3();
const large = randomBytes(2 * PART_BYTES + 12_345);

describe.each([
  ['a folder', () => `${temporaryFolder()}/not/made/yet`],
  ['S3', () => s3.newLocation()],
])('a store in %s', (_, newLocation) => {
  let store: Store;
  const keysUnder = async (prefix: string) => (await listAll(store, prefix)).map(({ key }) => key);
  beforeEach(() => {
    store = openStore(newLocation());
  });

  it('starts empty, and reports what is missing', async () => {
    await store.check();
    await store.remove('a/b');
    expect(await keysUnder('')).toEqual([]);
    expect(await store.stat('a')).toBeUndefined();
    await expect(readWhole(store, 'a')).rejects.toMatchObject({ code: 'not_found' });
    await expect(store.readInto('a', new Uint8Array(0))).rejects.toMatchObject({ code: 'not_found' });
  });

  it.each(['', 'hello'])('gives %j back to whoever opens its location', async (text) => {
    expect(await store.write('a/!b.txt', Buffer.from(text))).toBe(text.length);
    const reopened = openStore(store.location);
    expect(`${await readWhole(reopened, 'a/!b.txt')}`).toBe(text);
    const file = await reopened.stat('a/!b.txt');
    expect(file?.size).toBe(text.length);
    expect(Math.abs(Date.now() - Number(file?.modified))).toBeLessThan(60_000);
    expect(await reopened.stat('a')).toBeUndefined();
  });

  it('reads every range, cut to the file', async () => {
    await store.write('a', Buffer.from('abc'));
    for (let start = 0; start <= 4; start++) {
      for (let end = start; end <= 5; end++) {
        expect(`${await joined(store.read('a', { start, end }))}`).toBe('abc'.slice(start, end));
      }
    }
    expect(`${await joined(store.read('a', { start: 1, end: Infinity }))}`).toBe('bc');
  });

  it('streams a large file from one reused buffer, and reads it into shared memory', async () => {
    const reused = new Uint8Array(new SharedArrayBuffer(1_000_003));
    function* chunks() {
      for (let at = 0; at < large.length; at += reused.length)
        yield reused.subarray(0, large.copy(reused, 0, at));
    }
    expect(await store.write('large', chunks())).toBe(large.length);
    expect(large.equals(await readWhole(store, 'large'))).toBe(true);
    const target = new Uint8Array(new SharedArrayBuffer(large.length), 3, large.length - 10);
    await store.readInto('large', target, 7);
    expect(large.subarray(7, -3).equals(target)).toBe(true);
  });

  it('refuses to fill a buffer from a file that is too short', async () => {
    await store.write('a', Buffer.from('abc'));
    await expect(store.readInto('a', new Uint8Array(3), 1)).rejects.toMatchObject({ code: 'corrupt_index' });
  });

  it('takes a key that is known only after the content', async () => {
    const hash = createHash('sha256');
    function* chunks() {
      hash.update('abc');
      yield Buffer.from('abc');
    }
    await store.write(() => `by-hash/${hash.digest('hex').slice(0, 8)}`, chunks());
    expect(await keysUnder('')).toEqual(['by-hash/ba7816bf']);
    expect(`${await readWhole(store, 'by-hash/ba7816bf')}`).toBe('abc');
  });

  it('shows nothing while it writes, and leaves nothing when the content fails', async () => {
    const failure = new Error('bad input');
    async function* chunks() {
      yield large.subarray(0, PART_BYTES + 1);
      expect(await keysUnder('')).toEqual([]);
      throw failure;
    }
    await expect(store.write('a', chunks())).rejects.toBe(failure);
    expect(await keysUnder('')).toEqual([]);
    expect(await collect(store.unfinishedWrites())).toEqual([]);
  });

  it('stops on a signal, and keeps the earlier file', async () => {
    await store.write('a', Buffer.from('earlier'));
    const stop = new AbortController();
    function* endless() {
      for (;;) {
        yield Buffer.from('later');
        stop.abort(new Error('stopped'));
      }
    }
    await expect(store.write('a', endless(), stop)).rejects.toThrow('stopped');
    await expect(joined(store.read('a', undefined, stop))).rejects.toThrow('stopped');
    expect(`${await readWhole(store, 'a')}`).toBe('earlier');
  });

  it('lets one of several racing writers win whole', async () => {
    await Promise.all([...'wxyz'].map((letter) => store.write('a/b', Array(20).fill(Buffer.from(letter)))));
    expect(`${await readWhole(store, 'a/b')}`).toMatch(/^(.)\1{19}$/);
  });

  it('lists and removes by prefix', async () => {
    for (const key of ['b', 'a/z', 'a/b/c', 'ab', 'a/bc']) await store.write(key, Buffer.from(key));
    await openStore(`${store.location}-neighbour`).write('a/x', Buffer.from('x'));
    expect(await keysUnder('')).toEqual(['a/b/c', 'a/bc', 'a/z', 'ab', 'b']);
    expect(await listAll(store, 'a/b')).toMatchObject([{ size: 5 }, { size: 4 }]);
    await removeAll(store, 'a/');
    expect(await keysUnder('')).toEqual(['ab', 'b']);
  });

  it.each([
    '..',
    '../a',
    'a/../../b',
    '/etc/a',
    'a//b',
    'a\\b',
    'c:a',
    'a\0',
    'a\n',
    '.unfinished/a',
    '%2e%2e/a',
  ])('refuses the key %j', async (key) => {
    const refused = { code: 'invalid_argument' };
    await expect(store.write(key, [])).rejects.toMatchObject(refused);
    await expect(store.write(() => key, [])).rejects.toMatchObject(refused);
    await expect(readWhole(store, key)).rejects.toMatchObject(refused);
    await expect(store.stat(key)).rejects.toMatchObject(refused);
    await expect(store.remove(key)).rejects.toMatchObject(refused);
    await expect(listAll(store, key)).rejects.toMatchObject(refused);
    expect(() => store.localPath(key)).toThrow('not a store key');
  });
});

describe('a location', () => {
  it('has one spelling', () => {
    expect(openStore('S3://test/a//b/').location).toBe('s3://test/a/b');
    expect(openStore('data/').location).toBe(`${process.cwd()}/data`);
  });

  it.each(['', 's3://', 's3://key:secret@test/a', 's3://test/../b', 'gs://test/a'])(
    'cannot be %j',
    (location) => {
      const refusal = { code: 'invalid_argument', message: expect.not.stringContaining('secret') };
      expect(() => openStore(location)).toThrow(expect.objectContaining(refusal));
    },
  );
});
