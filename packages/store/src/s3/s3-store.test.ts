import { randomBytes } from 'node:crypto';
import { freePort, startS3 } from '@suffixmill/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { listAll, listS3Inputs, openStore, readWhole, s3Sources } from '../index.ts';
import { collect, joined } from '../testing/streams.ts';
import { Bucket, clientSettings } from './bucket.ts';
import { PART_BYTES } from './upload.ts';

const s3 = await startS3();
const content = randomBytes(200_000);
const twoParts = Buffer.alloc(PART_BYTES + 1, 'abc');

afterEach(async () => {
  vi.unstubAllEnvs();
  await s3.recover();
});

describe('an S3 store under faults', () => {
  it.each(['busy', 'reset'] as const)('tries a part again after "%s"', async (kind) => {
    const store = openStore(s3.newLocation());
    await s3.fail({ kind, times: 2, path: 'partNumber=2' });
    await store.write('a', twoParts);
    expect(twoParts.equals(await readWhole(store, 'a'))).toBe(true);
  });

  it.each([
    ['busy', 'unavailable', /503/],
    ['reset', 'unavailable', /cannot be reached/],
    ['denied', 'io_error', /permission is denied/],
    ['full', 'io_error', /bucket is full/],
  ] as const)('reports a lasting "%s" as %s, and aborts the upload', async (kind, code, message) => {
    vi.stubEnv('AWS_MAX_ATTEMPTS', '1');
    const store = openStore(s3.newLocation());
    await s3.fail({ kind, path: 'partNumber=2' });
    await expect(store.write('a', twoParts)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
    expect(await store.stat('a')).toBeUndefined();
    expect(await collect(store.unfinishedWrites())).toEqual([]);
  });

  it('finds an upload that could not be aborted', async () => {
    const store = openStore(s3.newLocation());
    await s3.fail({ kind: 'denied', path: 'uploadId' });
    await expect(store.write('a', twoParts)).rejects.toThrow('denied');
    await s3.recover();
    const [left] = await collect(store.unfinishedWrites());
    expect(left.key).toBe('a');
    await left.discard();
    expect(await collect(store.unfinishedWrites())).toEqual([]);
  });

  it('finds every such upload, over several pages, while it discards them', async () => {
    const store = openStore(s3.newLocation());
    const keys = ['a', 'b', 'b', 'b', 'c'];
    for (const key of keys) {
      const path = `${store.location.replace('s3://test/', '')}/${key}`;
      await new Bucket('test').call('write', path, (client, object) => client.createMultipartUpload(object));
    }
    const found = [];
    for await (const { key, discard } of store.unfinishedWrites()) {
      found.push(key);
      await discard();
    }
    expect(found).toEqual(keys);
    expect(await collect(store.unfinishedWrites())).toEqual([]);
  });

  it('never takes a whole object for the range that it asked for', async () => {
    const store = openStore(s3.newLocation());
    await store.write('a', content);
    await s3.fail({ kind: 'rangeless' });
    await expect(joined(store.read('a', { start: 5, end: 9 }))).rejects.toThrow('ignores byte ranges');
  });

  it('resumes a broken body for as long as it advances', async () => {
    const store = openStore(s3.newLocation());
    await store.write('a', content);
    await s3.fail({ kind: 'cut', times: 6 });
    expect(content.equals(await readWhole(store, 'a'))).toBe(true);
    await s3.fail({ kind: 'cut', times: 2 });
    expect(content.subarray(5, 9000).equals(await joined(store.read('a', { start: 5, end: 9000 })))).toBe(
      true,
    );
    await s3.fail({ kind: 'cut' });
    await expect(readWhole(store, 'a')).rejects.toMatchObject({ code: 'unavailable' });
  });

  it('never takes a fault for a missing file', async () => {
    await s3.fail({ kind: 'denied' });
    await expect(openStore(s3.newLocation()).stat('a')).rejects.toMatchObject({ code: 'io_error' });
  });

  it('names a missing bucket, missing keys and a server that is not there', async () => {
    await expect(listAll(openStore('s3://absent'), '')).rejects.toThrow('no such bucket');
    vi.stubEnv('AWS_MAX_ATTEMPTS', '1');
    vi.stubEnv('AWS_ENDPOINT_URL', `http://127.0.0.1:${await freePort()}`);
    await expect(openStore('s3://test').check()).rejects.toMatchObject({ code: 'unavailable' });
    vi.stubEnv('AWS_ACCESS_KEY_ID', undefined);
    await expect(openStore('s3://test').check()).rejects.toThrow('Set AWS_ACCESS_KEY_ID');
  });
});

describe('a bucket', () => {
  it('is listed page by page', async () => {
    for (const name of 'abcde') await s3.put(`s3://test/paged/${name}`, name);
    const objects = await collect(new Bucket('test').list('paged/', 2));
    expect(objects.map(({ path }) => path.at(-1)).join('')).toBe('abcde');
  });

  it('is addressed by path on a private server, unless told otherwise', () => {
    const { AWS_ENDPOINT_URL } = s3.env;
    expect(clientSettings({}).forcePathStyle).toBe(false);
    expect(clientSettings({ AWS_ENDPOINT_URL }).forcePathStyle).toBe(true);
    expect(clientSettings({ AWS_ENDPOINT_URL, AWS_S3_FORCE_PATH_STYLE: 'false' }).forcePathStyle).toBe(false);
    expect(() => clientSettings({ AWS_ENDPOINT_URL: 'localhost:9000' })).toThrow('http://');
  });
});

describe('s3:// inputs', async () => {
  const paths = ['in/Z.txt', 'in/a b+é.txt', 'in/sub/c.md', 'in/.git/HEAD', 'in/marker/', 'in-other/d.txt'];
  for (const path of paths) await s3.put(`s3://test/${path}`, path);
  const names = async (inputs: string[], options = {}) =>
    (
      await listS3Inputs(
        inputs.map((path) => `s3://test/${path}`),
        options,
      )
    ).map(({ name }) => name);

  it('are named and ordered as files are', async () => {
    expect(await names(['in'])).toEqual(['Z.txt', 'a b+é.txt', 'sub/c.md']);
    expect(await names(['in/sub/c.md'])).toEqual(['c.md']);
    expect(await names(['in/sub/', 'in-other/d.txt'])).toEqual(['in/sub/c.md', 'in-other/d.txt']);
    expect(await names(['in/'], { include: ['*.txt'], exclude: ['Z*'] })).toEqual(['a b+é.txt']);
    await expect(names(['in/su'])).rejects.toMatchObject({ code: 'not_found' });
  });

  it('are read after a trip through JSON, unless the object has been replaced', async () => {
    const inputs = JSON.parse(JSON.stringify(await listS3Inputs(['s3://test/in/a b+é.txt'])));
    const [source] = s3Sources(inputs);
    expect(`${await joined(source.open())}`).toBe('in/a b+é.txt');
    expect(`${await joined(source.open({ start: 3, end: 6 }))}`).toBe('a b');
    await s3.put('s3://test/in/a b+é.txt', 'something else');
    await expect(joined(source.open())).rejects.toMatchObject({ code: 'conflict' });
  });
});
