import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { CLI, runProcess, temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';
import { naiveReverseComplement, randomText } from '../../packages/query/src/testing/brute-force.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const RECIPES = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8').split(/^## /m);

/** Runs each block of code under a heading, in a folder that has `files`, and returns what each printed. */
async function follow(heading, files) {
  const cwd = temporaryFolder(files);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/suffixmill'));
  const printed = [];
  const recipe = RECIPES.find((section) => section.startsWith(heading));
  for (const [, language, code] of recipe.matchAll(/^```(sh|js)\n(.*?)^```/gms)) {
    const script = `suffixmill() { "$NODE" "$CLI" "$@"; }\n${code}`;
    const [file, args] =
      language === 'sh' ? ['sh', ['-ec', script]] : [process.execPath, ['--input-type=module', '-e', code]];
    const { status, stdout, stderr } = await runProcess(file, args, {
      cwd,
      env: { NODE: process.execPath, CLI },
    });
    expect(status, stderr).toBe(0);
    printed.push(stdout);
  }
  return { printed, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

const jsonLines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
const words = (count, seed) =>
  Array.from({ length: count }, (_, i) => randomText('etaoinshrd', 5, 7919 * (100 * seed + i))).join(' ');

const notice = words(30, 1);
const train = [
  { id: 'a', text: `first ${notice}`, stars: 5 },
  { id: 'b', text: `${notice} second`, stars: 1 },
  { id: 'c', text: words(30, 2), stars: 3 },
];

test('deduplicate a data set', async () => {
  const { printed, read } = await follow('Deduplicate', { 'train.jsonl': jsonLines(train) });
  expect(printed[0]).toContain(notice.slice(0, 20));
  expect(read('clean.jsonl')).toBe(jsonLines([train[0], { ...train[1], text: ' second' }, train[2]]));
});

test('check a test set', async () => {
  const questions = [
    { id: 'leaked', question: train[2].text.slice(30, 130) },
    { id: 'fresh', question: words(20, 3) },
  ];
  const { printed } = await follow('Check', {
    'train.jsonl': jsonLines(train),
    'test.jsonl': jsonLines(questions),
  });
  expect(printed[0]).toMatch(/leaked {2}100 of 100 symbols covered.* c:30 .*with a match +1 +50\.0%/s);
  expect(printed[1]).toBe(jsonLines([questions[1]]));
});

test('compare two genomes', async () => {
  const reference = randomText('ACGT', 3000, 1);
  const strain = `${reference.slice(0, 1000)}N${naiveReverseComplement(reference.slice(2000))}`;
  const fasta = (name, bases) => gzipSync(`>${name}\n${bases.replace(/.{70}/g, '$&\n')}\n`);
  const { printed, read } = await follow('Compare', {
    'reference.fasta.gz': fasta('chromosome', reference),
    'strain.fasta.gz': fasta('contig', strain.toLowerCase()),
  });
  expect(printed[0]).toContain('2,000 of 2,001 symbols covered');
  expect(JSON.parse(read('anchors.json')).queries[0].matches).toEqual([
    { queryOffset: 0, length: 1000, document: 0, offset: 0, strand: '+' },
    { queryOffset: 1001, length: 1000, document: 0, offset: 2000, strand: '-' },
  ]);
});
