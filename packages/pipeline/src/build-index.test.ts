import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { openFolder } from '@suffixmill/format';
import { temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';
import { naiveArrays } from '../../core/src/testing/index.ts';
import { buildIndex } from './build-index.ts';
import { prose, snapshot } from './testing/corpora.ts';

function readBack(folder) {
  const index = openFolder(folder);
  const shards = index.manifest.shards.map((_, number) => {
    const shard = index.shard(number);
    const [text, ends] = [shard.text.read(), shard.documentEnds.read()];
    return {
      arrays: {
        suffixArray: shard.suffixArray.read(),
        lcp: shard.lcp.read(),
        children: shard.children.read(),
      },
      oracle: () => naiveArrays(text, ends),
      documents: Array.from(ends, (end, i) => [
        shard.name(i),
        Buffer.from(text.subarray(shard.documentStart(i), end)),
      ]),
    };
  });
  index.close();
  return shards;
}

test('awkward documents are all stored, with the arrays that brute force gives', async () => {
  const texts = ['', 'aaaaaaa', 'ab'.repeat(10), '', 'a\0b', '\xff\xff', '$', '', 'x', 'a\0a\0\0a'];
  const files = texts.map((text, i) => [`${i}`, Buffer.from(text, 'latin1')]);
  const [input, out] = [temporaryFolder(Object.fromEntries(files)), temporaryFolder()];
  for (const shardSize of [undefined, 1, 8]) {
    await buildIndex([input], { out, format: 'binary', shardSize });
    const shards = readBack(out);
    expect(shards.flatMap(({ documents }) => documents)).toEqual(files);
    for (const { arrays, oracle } of shards) expect(arrays).toEqual(oracle());
  }
});

test('every thread count and algorithm writes the same bytes, wherever the input lies', async () => {
  const text = prose(300_000);
  const built = [];
  for (const options of [
    { threads: 1 },
    { threads: 2 },
    { threads: 3 },
    { threads: 8 },
    { algorithm: 'sais' },
  ]) {
    const out = temporaryFolder();
    await buildIndex([join(temporaryFolder({ 'a.txt': text }), 'a.txt')], {
      out,
      format: 'lines',
      ...options,
    });
    built.push(JSON.stringify(snapshot(out)));
  }
  expect(new Set(built).size).toBe(1);
});

test('a file that is read in parts gives the same documents and names, and progress never falls', async () => {
  const lines = prose(600_000).trim().split('\n');
  const input = temporaryFolder({ 'a.jsonl': lines.map((text) => JSON.stringify({ text })).join('\n') });
  const out = temporaryFolder();
  const fractions = [];
  const onProgress = ({ fraction }) => fractions.push(fraction);
  const { seconds } = await buildIndex([input], { out, shardSize: 50_000, onProgress });

  const documents = readBack(out).flatMap(({ documents }) => documents);
  expect(documents.join('\n')).toBe(lines.map((text, i) => [`a.jsonl:${i + 1}`, text]).join('\n'));
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
  const { total, ...phases } = seconds;
  expect(Math.min(...Object.values(phases))).toBeGreaterThan(0);
  expect(Object.values(phases).reduce((sum, phase) => sum + phase)).toBeLessThanOrEqual(total);
});

test('the data files of a source tree are plain text, and those beside a few scripts are records', async () => {
  const data = { 'a.json': '[{"os":"x","cpu":"y"}]', 'b.csv': 'id,text\n1,a\n2,b\n', 'c.fa': '>c\nAC' };
  const code = (count) => Array.from({ length: count }, (_, i) => [`${i}.py`, 'print(1 + 1)\n']);
  const build = (files, options = {}) =>
    buildIndex([temporaryFolder(files)], { out: temporaryFolder(), ...options });
  const tree = { ...data, ...Object.fromEntries(code(10)) };
  expect(await build(tree)).toMatchObject({
    documents: 13,
    symbols: Object.values(tree).join('').length,
    warnings: [expect.stringContaining('a.json: text; b.csv: text; c.fa: text')],
  });
  expect(await build(tree, { field: 'text', exclude: ['a.json', 'c.fa'] })).toMatchObject({ documents: 12 });
  expect(await build({ 'b.csv': data['b.csv'], ...Object.fromEntries(code(9)) })).toMatchObject({
    documents: 11,
  });
});

test('an index inside its own input folder is not read as input', async () => {
  const input = temporaryFolder({ 'a.txt': 'text' });
  const first = await buildIndex([input], { out: join(input, 'index') });
  expect(await buildIndex([input], { out: join(input, 'index') })).toMatchObject({
    id: first.id,
    warnings: [],
  });
});

test.each([
  ['not_found', ['absent.txt'], {}],
  ['invalid_input', ['broken.jsonl'], {}],
  ['invalid_input', ['empty.jsonl'], {}],
  ['limit_exceeded', ['a.txt'], { memory: 2 ** 20 }],
  ['invalid_argument', [], {}],
  ['invalid_argument', ['a.txt'], { shardSize: '1M' }],
  ['invalid_argument', ['a.txt'], { threads: 0 }],
  ['invalid_argument', ['a.txt'], { algorithm: 'ukkonen' }],
])('%s for %j with %j, before any sort and with nothing left behind', async (code, names, options) => {
  const input = temporaryFolder({
    'a.txt': 'a',
    'empty.jsonl': '',
    'broken.jsonl': '{"text":"a"}\n{"text"\n',
  });
  const parent = temporaryFolder();
  const onProgress = ({ phase }) => expect(phase).toBe('read');
  const inputs = names.map((name) => join(input, name));
  await expect(
    buildIndex(inputs, { out: join(parent, 'out'), onProgress, ...options }),
  ).rejects.toMatchObject({ code });
  expect(readdirSync(parent)).toEqual([]);
});

test.each(['read', 'sort', 'write'])('an abort during %s leaves the earlier index', async (stopAt) => {
  const input = temporaryFolder({ 'old.txt': 'old', 'new.txt': prose(5000) });
  const parent = temporaryFolder();
  const out = join(parent, 'out');
  await buildIndex([join(input, 'old.txt')], { out });
  const before = snapshot(out);

  const controller = new AbortController();
  const onProgress = ({ phase }) => phase === stopAt && controller.abort();
  const building = buildIndex([join(input, 'new.txt')], { out, signal: controller.signal, onProgress });
  await expect(building).rejects.toMatchObject({ name: 'AbortError' });
  expect(snapshot(out)).toEqual(before);
  expect(readdirSync(parent)).toEqual(['out']);
});
