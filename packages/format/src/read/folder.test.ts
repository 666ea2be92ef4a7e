import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';
import { writeIndexFolder } from '../testing/index.ts';
import { openFolder } from './folder.ts';

const shards = [[{ text: 'one' }], [{ text: 'two' }]];

test('what is not an index is not found', () => {
  const folder = temporaryFolder({ 'a.txt': 'a' });
  for (const path of [folder, join(folder, 'absent'), join(folder, 'a.txt'), join(folder, 'a.txt/below')]) {
    expect(() => openFolder(path)).toThrow(expect.objectContaining({ code: 'not_found' }));
  }
});

test('a missing shard is named when it is asked for', async () => {
  const folder = temporaryFolder();
  const manifest = await writeIndexFolder(folder, shards);
  rmSync(join(folder, manifest.shards[0].file));
  const index = openFolder(folder);
  expect(index.shard(1).symbols).toBe(3);
  expect(() => index.shard(0)).toThrow(`${manifest.shards[0].file} is missing`);
  index.close();
});

test('an open index can be read after it has been removed', async () => {
  const folder = temporaryFolder();
  await writeIndexFolder(folder, shards);
  const index = openFolder(folder);
  rmSync(folder, { recursive: true });
  expect(Buffer.from(index.shard(1).text.read()).toString()).toBe('two');
  index.close();
});
