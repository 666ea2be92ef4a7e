import { symbolView } from '@suffixmill/core';
import { bytesOf, DOCUMENT_SECTIONS } from '@suffixmill/format';
import { openStore } from '@suffixmill/store';
import { temporaryFolder } from '@suffixmill/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shardContent } from '../../../format/src/testing/index.ts';
import { stageShards } from './stage-shards.ts';
import { readExtents } from './staged-shard.ts';

/** The rule by its definition: a document joins the last shard if it fits, and else starts one. */
function cut(documents, capacity) {
  const shards = [];
  let room = -1;
  for (const document of documents) {
    if (document.text.length > room) {
      shards.push([]);
      room = capacity;
    }
    shards.at(-1).push(document);
    room -= document.text.length;
  }
  return shards;
}

/** The documents in batches of `step` symbols, which end anywhere. */
async function* batchesOf(documents, width, step) {
  const { text, documentEnds } = shardContent(documents, width);
  for (let start = 0, first = 0; first < documents.length; start += step) {
    const end = documentEnds.findLastIndex((end) => end <= start + step) + 1;
    const ending = shardContent(documents.slice(first, end), width);
    const piece = text.slice(start, start + step);
    yield {
      width,
      text: symbolView(width, piece.buffer, 0, piece.length),
      ends: documentEnds.slice(first, end).map((end) => end - start),
      names: { bytes: ending.names, ends: ending.nameEnds },
      records: { bytes: ending.records, ends: ending.recordEnds },
    };
    first = end;
  }
}

/** Removes each file as soon as it is announced, as a quick worker would. */
async function expectStaged(store, documents, width, capacity, step) {
  const expected = cut(documents, capacity);
  async function onShard(staged) {
    const own = expected.shift();
    const content = shardContent(own, width);
    const longest = Math.max(...own.map(({ text }) => text.length));
    expect(staged).toMatchObject({
      id: content.id,
      documents: own.length,
      symbols: content.text.length,
      longest,
    });
    for (const name of DOCUMENT_SECTIONS) {
      const chunks = [];
      for await (const chunk of readExtents(store, staged.key, staged.extents[name]))
        chunks.push(Buffer.from(chunk));
      expect(Buffer.concat(chunks).equals(bytesOf(content[name])), name).toBe(true);
    }
    await store.remove(staged.key);
  }
  await stageShards(batchesOf(documents, width, step), capacity * width, {
    store,
    prefix: 's',
    durable: false,
    onShard,
  });
  expect(expected).toEqual([]);
}

test('shards are cut at whole documents, wherever batches end', async () => {
  const store = openStore(temporaryFolder());
  const document = fc.record({ text: fc.array(fc.nat(255)), name: fc.string(), record: fc.string() });
  const size = fc.integer({ min: 1, max: 25 });
  const property = fc.asyncProperty(fc.array(document), fc.constantFrom(1, 2, 4), size, size, (...given) =>
    expectStaged(store, ...given),
  );
  await fc.assert(property, { seed: 2, numRuns: 80 });
});

test('names and records longer than their buffers are interleaved with the text, and come back whole', async () => {
  const documents = [...'abcdefg'].map((letter) => ({
    text: Buffer.alloc(1000, letter),
    name: letter.repeat(700_001),
    record: letter.toUpperCase().repeat(900_000),
  }));
  await expectStaged(openStore(temporaryFolder()), documents, 1, 5500, 300);
});
