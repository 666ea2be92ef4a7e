import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cliJson, readSection, runExamples, startCli, temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';

const docs = new URL('../../docs/', import.meta.url);
const pages = readdirSync(docs, { recursive: true }).filter((file) => /\.(md|svg)$/.test(file));
const occurrences = pages.reduce(
  (sum, page) => sum + readFileSync(new URL(page, docs), 'utf8').split('suffix tree').length - 1,
  0,
);

function folderWithManual() {
  const folder = temporaryFolder();
  cpSync(docs, join(folder, 'docs'), { recursive: true });
  return folder;
}

test('the command line', async () => {
  const cwd = folderWithManual();
  const [printed] = await runExamples(readSection('README.md', 'Command line'), cwd);
  expect(printed).toContain('suffix tree');
  expect(readFileSync(join(cwd, 'clean.jsonl'), 'utf8').trim().split('\n')).toHaveLength(pages.length);
});

test('the library', async () => {
  const [printed] = await runExamples(readSection('README.md', 'Library'), folderWithManual());
  expect(printed).toBe(`${occurrences}\n{ text: 'issi', length: 4, count: 2 }\n`);
});

test('the queue', async () => {
  const cwd = folderWithManual();
  const up = startCli(['up', '--json', '--port', '0', '--threads', '1'], { cwd });
  const { url } = JSON.parse((await up.waitFor(/^\{"url".*\n/))[0]);
  await runExamples(readSection('README.md', 'Queue').replace('http://127.0.0.1:7700', url), cwd);
  const { counts } = await cliJson(['count', 'pulled.idx', 'suffix tree'], { cwd });
  expect(counts[0].count).toBe(occurrences);
  await up.stop();
});
