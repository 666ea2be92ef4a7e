import { lstatSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { keys } from '@suffixmill/store';
import { temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';
import { encodeIndex, writeIndexFolder } from '../../../format/src/testing/index.ts';
import { IndexFolder } from './index-folder.ts';

const { manifest, files } = await encodeIndex([[{ text: 'new' }]]);
const [{ file }] = manifest.shards;

async function publish(out, meanwhile = () => {}) {
  const folder = await IndexFolder.claim(out);
  await folder.store.write(keys.shard(file), files[file]);
  meanwhile();
  await folder.commit(manifest).finally(() => folder.release());
}

test.each([
  ['a file', { out: 'mine' }],
  ['a folder of notes', { 'out/notes.txt': 'mine' }],
  ["another program's manifest", { 'out/manifest.json': '{"name": "an extension"}' }],
  ['an index with a folder in it', { [`out/${file}`]: '', 'out/manifest.json': '', 'out/more/a': 'mine' }],
])('%s is left alone', async (_, present) => {
  const parent = temporaryFolder(present);
  const before = readdirSync(parent, { recursive: true });
  await expect(publish(join(parent, 'out'))).rejects.toMatchObject({ code: 'conflict' });
  expect(readdirSync(parent, { recursive: true })).toEqual(before);
});

test('a folder that gains a file during the build is left alone too', async () => {
  const out = temporaryFolder();
  await expect(publish(out, () => writeFileSync(join(out, 'mine'), ''))).rejects.toThrow('holds "mine"');
  expect(readdirSync(out)).toEqual(['mine']);
});

test('a damaged index is replaced, through a link, which stays a link', async () => {
  const parent = temporaryFolder();
  await writeIndexFolder(join(parent, 'real'), [[{ text: 'old' }]]);
  writeFileSync(join(parent, 'real/manifest.json'), 'garbage');
  symlinkSync('real', join(parent, 'link'));
  await publish(join(parent, 'link'));
  expect(readdirSync(join(parent, 'real'))).toEqual([file, 'manifest.json']);
  expect(lstatSync(join(parent, 'link')).isSymbolicLink()).toBe(true);
});

test('a second writer is refused until the first is done', async () => {
  const out = join(temporaryFolder(), 'a/b/out');
  const first = await IndexFolder.claim(out);
  await expect(publish(out)).rejects.toThrow(`process ${process.pid} is already writing`);
  await first.release();
  await publish(out);
  expect(readdirSync(join(out, '..'))).toEqual(['out']);
});
