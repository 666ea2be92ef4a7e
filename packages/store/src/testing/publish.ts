import { encodeIndex } from '../../../format/src/testing/index.ts';
import { Catalog, keys, type Store } from '../index.ts';

/** Stores an index with one shard for each text, and returns its manifest. */
export async function storeIndex(store: Store, texts: string[]) {
  const { manifest, files } = await encodeIndex(texts.map((text) => [{ text }]));
  for (const { file } of manifest.shards) {
    if (!(await store.stat(keys.shard(file)))) await store.write(keys.shard(file), files[file]);
  }
  await new Catalog(store).writeManifest(manifest);
  return manifest;
}

export async function publishIndex(store: Store, name: string, version: string, texts: string[]) {
  const manifest = await storeIndex(store, texts);
  await new Catalog(store).publish({ name, version, index: manifest.id });
  return manifest;
}
