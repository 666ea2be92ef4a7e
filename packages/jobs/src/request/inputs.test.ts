import { truncateSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { listAll, openStore } from '@suffixmill/store';
import { temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';
import { openInputs, Packer } from './inputs.ts';

const SIZES = [0, 1, 5, 300_000, 0, ...Array(30).fill(200_000), 7];
const contents = SIZES.map((size, i) => Buffer.alloc(size, `file ${i};`));

async function pack() {
  const store = openStore(temporaryFolder());
  const incoming = contents.map((content, i) => ({ name: `${i}`, isPipe: i === 2, open: () => [content] }));
  const inputs = await new Packer(store, 'job', undefined, () => {}).pack(incoming);
  return { store, sources: openInputs(store, 'job', JSON.parse(JSON.stringify(inputs))) };
}

test('packed files come back whole and by range, in any order, from one file of the store', async () => {
  const { store, sources } = await pack();
  expect(await listAll(store, '')).toHaveLength(1);
  expect(sources.map(({ size }) => size)).toEqual(SIZES.with(2, undefined));
  for (const [i, source] of [...sources.entries(), ...[...sources.entries()].reverse()]) {
    expect((await buffer(source.open())).equals(contents[i])).toBe(true);
    expect((await buffer(source.open({ start: 3, end: 9 }))).equals(contents[i].subarray(3, 9))).toBe(true);
  }
});

test('a pack that has been cut short is an error, and never a shorter document', async () => {
  const { store, sources } = await pack();
  truncateSync(store.localPath((await listAll(store, ''))[0].key), 4);
  for (const i of [2, 3])
    await expect(buffer(sources[i].open())).rejects.toMatchObject({ code: 'corrupt_index' });
});
