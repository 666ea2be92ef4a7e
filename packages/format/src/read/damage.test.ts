import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encodeIndex, encodeShard, memoryFile, shardContent } from '../testing/index.ts';
import { reseal } from '../testing/reseal.ts';
import { PageCache } from './page-cache.ts';
import { Shard } from './shard.ts';
import { StoredIndex } from './stored-index.ts';
import { verifyShard } from './verify.ts';

/** Raise it to fuzz for longer. */
const FUZZ_RUNS = Number(process.env.FUZZ_RUNS ?? 1000);

const documents = [
  { text: 'mississippi, missouri and the rest of them', name: 'rivers', record: '{"text":\0}' },
  { text: '' },
  { text: 'a\0b, and a little more to pass one packed run', name: 'ж' },
];
const { bytes: intact } = await encodeShard(shardContent(documents));

const open = (bytes) => new Shard(memoryFile('a.shard', bytes), new PageCache(0));
const verify = (bytes) => verifyShard(memoryFile('a.shard', bytes));

function readEverything(bytes) {
  const shard = open(bytes);
  const columns = Object.values(shard).filter((field) => field.get);
  return {
    entries: columns.map((column) => Array.from({ length: column.length }, (_, i) => column.get(i))),
    ranges: columns.map((column) => column.read()),
    labels: Array.from({ length: shard.documents }, (_, i) => [shard.name(i), shard.record(i)]),
  };
}

/** The code of the error that `work` ends in, which must name the file. */
async function verdict(work) {
  try {
    await work();
    return 'accepted';
  } catch (error) {
    return error.message.includes('a.shard') ? error.code : error.stack;
  }
}

const verdicts = async (bytes) => [
  await verdict(() => verify(bytes)),
  await verdict(() => readEverything(bytes)),
];

function changed(bytes, at, flip = 1 << (at % 8)) {
  const copy = Buffer.from(bytes);
  copy[at] ^= flip;
  return copy;
}

describe('verify, and a reader that gets to it, catch', () => {
  test('nothing in an intact file', async () => {
    expect(await verdicts(intact)).toEqual(['accepted', 'accepted']);
  });

  test('a cut at every length, and bytes added at the end', async () => {
    const seen = new Set(await verdicts(Buffer.concat([intact, intact])));
    for (let length = 0; length < intact.length; length++) {
      for (const code of await verdicts(intact.subarray(0, length))) seen.add(code);
    }
    expect([...seen]).toEqual(['corrupt_index']);
  });

  test('a changed bit in every byte', async () => {
    const missed = [];
    for (let at = 0; at < intact.length; at++) {
      const expected = at > 8 && at < 12 ? 'newer_format' : 'corrupt_index';
      if ((await verdicts(changed(intact, at))).some((code) => code !== expected)) missed.push(at);
    }
    expect(missed).toEqual([]);
  });

  test('a huge length, even under good checksums', async () => {
    const inTrailer = Buffer.from(intact).fill(0xff, intact.length - 16, intact.length - 12);
    const inTable = [2 ** 31 - 1, 2 ** 52].flatMap((huge) =>
      [
        (table) => Object.assign(table, { symbols: huge }),
        (table) => Object.assign(table, { documents: huge }),
        (table) => Object.assign(table.sections[2], { bytes: huge }),
      ].map((editTable) => reseal(intact, { editTable })),
    );
    for (const bytes of [inTrailer, ...inTable]) {
      expect(await verdicts(bytes)).toEqual(['corrupt_index', 'corrupt_index']);
    }
  });
});

test('a damaged block fails each time that it is read, and no other block does', async () => {
  const { bytes } = await encodeShard(shardContent([{ text: 'abcdefgh'.repeat(8192) }]));
  const { text } = open(changed(bytes, 12 + 40_000));
  expect(() => text.get(40_001)).toThrow(/a\.shard is damaged: the block at byte 36876 \(in "text"\)/);
  expect(() => text.get(40_001)).toThrow(/damaged/);
  expect(() => text.read()).toThrow(/damaged/);
  expect([text.get(0), text.read(40_960).length]).toEqual([97, 65_536 - 40_960]);
});

test('verify catches text that was changed together with its checksums', async () => {
  const bytes = reseal(intact, { editSections: ([text]) => text.content.fill(0, 0, 1) });
  await expect(verify(bytes)).rejects.toThrow(/does not match its hash/);
});

test('the writer refuses documents that do not match their id', async () => {
  const content = shardContent(documents);
  content.names[0] ^= 1;
  await expect(encodeShard(content)).rejects.toMatchObject({ code: 'corrupt_index' });
});

test('an intact shard of another index is refused', async () => {
  const { manifest } = await encodeIndex([[{ text: 'other' }]]);
  const index = new StoredIndex(manifest, (name) => memoryFile(name, intact));
  expect(() => index.shard(0)).toThrow(/not the shard that the manifest lists/);
  const checked = verifyShard(memoryFile('a.shard', intact), { expected: manifest.shards[0] });
  await expect(checked).rejects.toThrow(/not the shard that the manifest lists/);
});

describe('a file of a later release', () => {
  test('is read if it only adds sections and fields, and verify covers those too', async () => {
    const bytes = reseal(intact, {
      editSections: (sections) =>
        sections.unshift({ name: 'new', encoding: 'novel', content: Buffer.from('!') }),
      editTable: (table) => Object.assign(table, { novel: true }),
    });
    expect(readEverything(bytes)).toEqual(readEverything(intact));
    expect(await verdicts(bytes)).toEqual(['accepted', 'accepted']);
    expect(await verdicts(changed(bytes, 12))).toEqual(['corrupt_index', 'accepted']);
  });

  test('is refused, with the advice to upgrade, for a newer version or encoding', async () => {
    const encoded = reseal(intact, { editSections: ([text]) => Object.assign(text, { encoding: 'novel' }) });
    for (const bytes of [changed(intact, 8, 3), encoded]) {
      expect(await verdicts(bytes)).toEqual(['newer_format', 'newer_format']);
      expect(() => open(bytes)).toThrow(/upgrade suffixmill/);
    }
  });
});

test('fuzz: whatever stands under good checksums is read, or refused by name', async () => {
  const integer = fc.oneof(fc.nat(100), fc.constantFrom(2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1));
  const value = fc.oneof(integer, fc.constantFrom(-1, 0.5, 2 ** 53, 1e300), fc.jsonValue({ maxDepth: 1 }));
  const overwrite = fc.tuple(fc.nat(), fc.nat(), integer).map(([section, word, integer]) => ({
    editSections(sections) {
      const { content } = sections[section % sections.length];
      if (content.length >= 4) content.writeUInt32LE(integer, 4 * (word % (content.length >> 2)));
    },
  }));
  const resize = fc.tuple(fc.nat(), fc.nat(64)).map(([section, length]) => ({
    editSections: (sections) =>
      Object.assign(sections[section % sections.length], { content: Buffer.alloc(length, 1) }),
  }));
  const misstate = fc.tuple(fc.nat(20), fc.nat(), value).map(([section, field, value]) => ({
    editTable(table) {
      const target = table.sections[section] ?? table;
      target[Object.keys(target)[field % Object.keys(target).length]] = value;
    },
  }));
  const property = fc.asyncProperty(fc.oneof(overwrite, resize, misstate), async (edit) => {
    for (const code of await verdicts(reseal(intact, edit))) {
      expect(['accepted', 'corrupt_index', 'newer_format']).toContain(code);
    }
  });
  await fc.assert(property, { seed: 9, numRuns: FUZZ_RUNS });
});
