import { startS3, temporaryFolder } from '@suffixmill/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { Catalog, keys, listAll, openStore } from '../index.ts';

const s3 = await startS3();
const minutesAgo = (minutes: number) => new Date(Date.now() - minutes * 60_000);

describe.each([
  ['a folder', () => temporaryFolder()],
  ['S3', () => s3.newLocation()],
])('the catalog in %s', (_, newLocation) => {
  let catalog: Catalog;
  const publish = (name: string, version: string, at = new Date()) =>
    catalog.publish({ name, version, index: `index-${version}`, publishedAt: at.toISOString() });
  beforeEach(() => {
    catalog = new Catalog(openStore(newLocation()));
  });

  it('keeps the latest submission current when an older one finishes late', async () => {
    expect(await publish('wiki', '02')).toMatchObject({ becameCurrent: true });
    expect(await publish('wiki', '01')).toMatchObject({ becameCurrent: false });
    await publish('wiki-news', '03');
    expect(await catalog.current('wiki')).toMatchObject({ version: '02', index: 'index-02' });
    expect(await catalog.versions('wiki')).toMatchObject([{ version: '01' }, { version: '02' }]);
    expect(await catalog.currentVersions()).toMatchObject([{ version: '02' }, { version: '03' }]);
    expect(await catalog.current('wik')).toBeUndefined();
  });

  it('keeps the first record when a version is published twice', async () => {
    const first = await publish('wiki', '01', minutesAgo(5));
    expect(await publish('wiki', '01')).toEqual(first);
    const other = catalog.publish({ name: 'wiki', version: '01', index: 'other' });
    await expect(other).rejects.toMatchObject({ code: 'conflict' });
    expect(await catalog.versions()).toEqual([first]);
  });

  it('tells names apart by case without needing the disk to', async () => {
    for (const name of ['wiki', 'Wiki', 'WIKI']) await publish(name, '01');
    expect(await catalog.names()).toEqual(['WIKI', 'Wiki', 'wiki']);
    const files = await listAll(catalog.store, '');
    expect(new Set(files.map(({ key }) => key.toLowerCase())).size).toBe(3);
  });

  it('refuses names that are not safe everywhere', async () => {
    for (const name of [
      '',
      '..',
      '../a',
      'a/b',
      '.a',
      '-a',
      'a.',
      'a b',
      '!a',
      'é',
      'a\n',
      'a'.repeat(101),
    ]) {
      await expect(publish(name, '01')).rejects.toThrow('not a valid name');
    }
    expect((await publish('A'.repeat(100), '01')).name).toHaveLength(100);
  });

  it('says what there is when a name or version is missing', async () => {
    await expect(catalog.resolve('wiki')).rejects.toThrow('Nothing has been published');
    await publish('wiki', '01');
    await expect(catalog.resolve('wikki')).rejects.toThrow('no index named "wikki". It has wiki.');
    await expect(catalog.resolve('wiki', '02')).rejects.toThrow('no version 02 of "wiki". It has 01.');
  });

  it('ignores stray files, and refuses a damaged or newer record', async () => {
    await publish('wiki', '01');
    await catalog.store.write(`${keys.version('wiki', '02')}.bak`, Buffer.from('{'));
    expect(await catalog.current('wiki')).toMatchObject({ version: '01' });
    await catalog.store.write(keys.version('wiki', '02'), Buffer.from('{'));
    await expect(catalog.current('wiki')).rejects.toMatchObject({ code: 'corrupt_index' });
    await catalog.store.write(keys.version('wiki', '03'), Buffer.from('{"formatVersion":2}'));
    await expect(catalog.current('wiki')).rejects.toMatchObject({ code: 'newer_format' });
  });
});
