import { temporaryFolder } from '@suffixmill/testing';
import { expect, it } from 'vitest';
import { Catalog, IndexListing, keys, openStore } from '../index.ts';
import { publishIndex } from '../testing/publish.ts';

async function published() {
  const store = openStore(temporaryFolder());
  const newer = await publishIndex(store, 'wiki', '02', ['to be', 'or not']);
  const older = await publishIndex(store, 'wiki', '01', ['to be']);
  await publishIndex(store, 'code', '03', ['main']);
  return { store, newer, older, listing: new IndexListing(new Catalog(store)) };
}

it('lists the current version of each name, and the versions of one, with their sizes', async () => {
  const { listing, newer, older } = await published();
  const current = { name: 'wiki', version: '02', id: newer.id, documents: 2, symbols: 11, shards: 2 };
  expect(await listing.indexes()).toMatchObject([{ name: 'code', version: '03' }, current]);
  expect(await listing.versions('wiki')).toMatchObject([current, { version: '01', id: older.id }]);
  expect(await listing.find('wiki')).toMatchObject(current);
  expect(await listing.find('wiki', '01')).toMatchObject({ id: older.id, symbols: 5 });
  await expect(listing.versions('wik')).rejects.toThrow('It has code, wiki.');
});

it('lists nothing in a store that does not exist yet', async () => {
  expect(await new IndexListing(new Catalog(openStore(`${temporaryFolder()}/new`))).indexes()).toEqual([]);
});

it('leaves out a version that clean-up removes meanwhile, but reports a manifest that is lost', async () => {
  const { store, listing, older } = await published();
  await store.remove(keys.manifest(older.id));
  await expect(listing.versions('wiki')).rejects.toMatchObject({ code: 'corrupt_index' });

  const read = store.read.bind(store);
  store.read = async function* (key) {
    if (key === keys.manifest(older.id)) await store.remove(keys.version('wiki', '01'));
    yield* read(key);
  };
  expect(await listing.versions('wiki')).toMatchObject([{ version: '02' }]);
});
