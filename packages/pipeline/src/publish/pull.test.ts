import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SuffixmillError } from '@suffixmill/core';
import { Catalog, keys, openStore } from '@suffixmill/store';
import { temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';
import { encodeIndex } from '../../../format/src/testing/index.ts';
import { flipMiddleBit, prose, snapshot } from '../testing/corpora.ts';
import { pull, storeSource } from './pull.ts';

/** An index with one shard for each seed, in a store of its own. */
async function published(...seeds) {
  const { manifest, files } = await encodeIndex(seeds.map((seed) => [{ text: prose(3000, seed) }]));
  const store = openStore(temporaryFolder());
  for (const { file } of manifest.shards) await store.write(keys.shard(file), files[file]);
  await new Catalog(store).writeManifest(manifest);
  const contents = Object.entries(files).map(([name, bytes]) => [
    name,
    Buffer.from(bytes).toString('base64'),
  ]);
  return { store, source: storeSource(store, manifest.id), ...manifest, files: Object.fromEntries(contents) };
}

/** Sends the first 1,000 bytes of `file`, through `change`, and then loses the connection. */
function breakingAt(source, file, change = (bytes) => bytes) {
  async function* read(name, options) {
    for await (const chunk of source.read(name, options)) {
      yield name === file ? change(chunk.subarray(0, 1000)) : chunk;
      if (name === file) throw new SuffixmillError('unavailable', 'connection lost.');
    }
  }
  return { ...source, read };
}

test('a new version replaces the old, and only what is new or damaged is fetched', async () => {
  const [first, second] = [await published(1, 2, 3), await published(2, 3, 4)];
  const out = join(temporaryFolder(), 'copy');
  expect(await pull(first.source, out)).toMatchObject({ id: first.id, shards: 3 });
  expect(snapshot(out)).toEqual(first.files);

  flipMiddleBit(join(out, second.shards[1].file));
  const { downloadedBytes } = await pull(second.source, out);
  expect(downloadedBytes).toBe(second.shards[1].bytes + second.shards[2].bytes);
  expect(snapshot(out)).toEqual(second.files);
});

test('an interrupted pull shows nothing, and goes on from the byte where it stopped', async () => {
  const { source, shards, files } = await published(1, 2);
  const parent = temporaryFolder();
  const out = join(parent, 'copy');
  await expect(pull(breakingAt(source, shards[1].file), out)).rejects.toThrow('connection lost');
  expect(existsSync(out)).toBe(false);

  expect((await pull(source, out)).downloadedBytes).toBe(shards[1].bytes - 1000);
  expect(snapshot(out)).toEqual(files);
  expect(readdirSync(parent)).toEqual(['copy']);
});

test('what an interrupted pull left is not trusted, and not kept if it is of another version', async () => {
  const [first, second] = [await published(1, 2), await published(2)];
  const out = join(temporaryFolder(), 'copy');
  const garbling = breakingAt(first.source, first.shards[1].file, (bytes) => bytes.reverse());
  await expect(pull(garbling, out)).rejects.toThrow('connection lost');
  await pull(second.source, out);
  expect(snapshot(out)).toEqual(second.files);
});

test('a damaged source is named, and replaces nothing', async () => {
  const [first, second] = [await published(1), await published(2, 3)];
  const parent = temporaryFolder();
  const out = join(parent, 'copy');
  await pull(first.source, out);
  flipMiddleBit(second.store.localPath(keys.shard(second.shards[1].file)));
  await expect(pull(second.source, out)).rejects.toThrow(
    `${second.shards[1].file} at ${second.store.location}`,
  );
  expect(snapshot(out)).toEqual(first.files);
  expect(readdirSync(parent)).toEqual(['copy']);
});
