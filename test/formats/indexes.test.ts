/** What the first release stored must open for good. These files are never rebuilt: a new format adds a folder. */
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cliJson, runCli, temporaryFolder } from '@suffixmill/testing';
import { describe, expect, test } from 'vitest';
import { buildIndex, openIndex } from '../../apps/library/src/index.ts';

const fixture = (path) => fileURLToPath(new URL(`../fixtures/format-1/${path}`, import.meta.url));

describe.each([
  ['text', { shardSize: 125 }],
  ['tokens', {}],
])('the %s index of format 1', (kind, options) => {
  const folder = fixture(`${kind}/index`);
  const answers = JSON.parse(readFileSync(fixture(`${kind}/answers.json`), 'utf8'));

  test('verifies, and gives the answers that brute force gave', async () => {
    expect(await cliJson(['verify', folder])).toMatchObject(answers.info);
    const index = await openIndex(folder);
    expect(await index.stats({ threads: 1 })).toMatchObject(answers.stats);
    for (const [number, document] of answers.documents.entries()) {
      expect(await index.get(number)).toMatchObject(document);
    }
    for (const { pattern, places } of answers.searches) {
      const { hits } = await index.search(pattern, { limit: 0 });
      const { documents } = await index.docs({ all: [pattern] });
      expect(hits.map(({ document, offset }) => [document, offset])).toEqual(places);
      expect(documents.map(({ document }) => document)).toEqual([...new Set(places.map(([first]) => first))]);
    }
    await index.close();
  });

  test('is what the same input gives today, so stores go on sharing its shards', async () => {
    const built = await buildIndex([fixture(`${kind}/corpus.jsonl`)], { out: temporaryFolder(), ...options });
    expect(built.id).toBe(answers.info.id);
  });
});

test('kept fields come back from format 1', async () => {
  const index = await openIndex(fixture('text/index'));
  expect((await index.get(2)).fields).toEqual({ id: 'мельница', tags: ['ru', 'en'] });
  await index.close();
});

test('an index of a newer format is refused, with the advice to upgrade', async () => {
  const folder = temporaryFolder();
  cpSync(fixture('text/index'), folder, { recursive: true });
  const manifest = join(folder, 'manifest.json');
  writeFileSync(manifest, readFileSync(manifest, 'utf8').replace('"version": 1', '"version": 2'));
  const { status, stdout } = await runCli(['count', folder, 'the', '--json']);
  const error = { code: 'newer_format', message: expect.stringContaining('upgrade suffixmill') };
  expect([status, JSON.parse(stdout)]).toEqual([1, { error }]);
});
