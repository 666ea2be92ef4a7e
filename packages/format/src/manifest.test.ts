import fc from 'fast-check';
import { expect, test } from 'vitest';
import { digestOf } from './hash.ts';
import { encodeManifest, parseManifest, summarize } from './manifest.ts';
import { encodeIndex } from './testing/index.ts';

const { manifest, files } = await encodeIndex([
  [{ text: 'ab' }, { text: 'c' }],
  [{ text: 'de' }],
  [{ text: 'de' }],
]);
const intact = Buffer.from(files['manifest.json']);

/** The manifest after `edit`, with the id that its new text calls for. */
function resealed(edit) {
  const stored = { ...JSON.parse(intact.toString()), id: '0'.repeat(32) };
  edit(stored);
  const text = JSON.stringify(stored);
  return Buffer.from(text.replace('0'.repeat(32), digestOf(text)));
}

function verdict(bytes) {
  try {
    summarize(parseManifest(bytes, 'm.json'));
    return 'accepted';
  } catch (error) {
    return error.message.includes('m.json') ? error.code : error.stack;
  }
}

test('a manifest reads back as it was written, and its size counts a shared file once', () => {
  expect(parseManifest(intact, 'm.json')).toEqual(manifest);
  const onDisk = Object.values(files).reduce((sum, { length }) => sum + length, 0);
  expect(Object.keys(files)).toHaveLength(3);
  expect(summarize(manifest)).toMatchObject({ documents: 4, symbols: 7, shards: 3, bytes: onDisk });
});

test('every cut and every changed bit is caught', () => {
  const seen = new Set();
  for (let at = 0; at < intact.length; at++) {
    seen.add(verdict(intact.subarray(0, at)));
    for (let bit = 0; bit < 8; bit++)
      seen.add(verdict(intact.map((byte, i) => (i === at ? byte ^ (1 << bit) : byte))));
  }
  expect([...seen].sort()).toEqual(['corrupt_index', 'newer_format']);
});

test('a newer format is refused, with the advice to upgrade', () => {
  const newer = resealed((stored) => Object.assign(stored, { version: 2, shards: 'elsewhere' }));
  expect(verdict(newer)).toBe('newer_format');
  expect(() => parseManifest(newer, 'm.json')).toThrow(/format 2.*\n.*upgrade suffixmill/);
});

test('fields of a later release are passed over, and survive a copy', () => {
  const later = resealed((stored) => Object.assign(stored, { novel: [1] }));
  const parsed = parseManifest(later, 'm.json');
  expect(parsed).not.toHaveProperty('novel');
  expect(encodeManifest(parsed)).toEqual(later);
});

test('a manifest cannot name a file outside its folder', () => {
  const file = `../${manifest.shards[0].file}`;
  expect(verdict(resealed(({ shards }) => Object.assign(shards[0], { file })))).toBe('corrupt_index');
});

test('fuzz: any value in any field is accepted, or refused by name', () => {
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(-1, 2 ** 53, '__proto__', [null]));
  const property = fc.property(fc.nat(5), fc.nat(), value, (shard, field, value) => {
    const bytes = resealed((stored) => {
      const target = stored.shards[shard] ?? stored;
      target[Object.keys(target)[field % Object.keys(target).length]] = value;
    });
    expect(['accepted', 'corrupt_index', 'newer_format']).toContain(verdict(bytes));
  });
  fc.assert(property, { seed: 9, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) });
});
