import { join } from 'node:path';
import { runCli, startCli, temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../apps/cli/src/command-list.ts';
import { expectAsPromised } from './promises.ts';

/** The path and type of each field. A tree's nodes are alike at every depth. */
function* fieldsOf(path, value) {
  const type = Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;
  yield `${path.replace(/(\.children\[\])+/, '.children[]')}: ${type}`;
  if (type === 'array') for (const item of value) yield* fieldsOf(`${path}[]`, item);
  if (type === 'object') for (const name in value) yield* fieldsOf(`${path}.${name}`, value[name]);
}

test('each command prints the JSON fields that were promised', async () => {
  const cwd = temporaryFolder({
    'corpus.jsonl':
      '{"id": "a", "text": "to be or not to be", "year": 1601}\n{"id": "b", "text": "not to be"}\n',
    'broken.jsonl': '{"text": "a"}\n{"text":\n',
  });
  const facts = [];
  async function note(line, env = {}) {
    const words = line.split(' ');
    const printed = JSON.parse((await runCli([...words, '--json'], { cwd, env })).stdout);
    // Whether a job has started, or a worker has let go of it, is a matter of timing. Their schemas are in http.txt.
    const { startedAt, throughput, secondsLeft, ...settled } = printed;
    if (words[0] === 'workers')
      settled.workers = printed.workers.map(({ work, history, ...worker }) => worker);
    facts.push(...fieldsOf(words[0], settled));
    return printed;
  }
  const noteAll = async (lines, env) => {
    for (const line of lines) expect((await note(line, env)).error?.code ?? 'none', line).toBe('none');
  };

  const up = startCli(['up', '--json', '--data', join(cwd, 'data'), '--port', '0', '--threads', '1']);
  await noteAll([
    'index corpus.jsonl --out idx',
    ...['info', 'verify', 'repeats', 'common', 'stats', 'tree'].map((command) => `${command} idx`),
    ...['count', 'search', 'docs', 'next'].map((command) => `${command} idx be`),
    'export idx --array sa --out sa',
    'get idx 0',
    'match idx corpus.jsonl --min-length 3',
    'dedup idx --min-length 3 --out clean.jsonl',
    ...['substrings', 'palindromes', 'rotation', 'bwt'].map((command) => `${command} --text banana`),
  ]);
  await note('info missing');

  const where = JSON.parse((await up.waitFor(/^\{"url".*\n/))[0]);
  facts.push(...fieldsOf('up', where));
  const env = { SUFFIXMILL_REDIS: where.redis, SUFFIXMILL_STORE: where.store };
  const published = await note('submit corpus.jsonl --name plays --wait', env);
  await noteAll([`status ${published.id}`, 'jobs', 'workers', 'indexes', 'indexes plays'], env);
  await noteAll(['pull plays --out pulled', 'clean --dry-run'], env);
  const failed = await note('submit broken.jsonl --name plays --wait', env);
  await note(`retry ${failed.id} --wait`, env);
  await up.stop();

  const unheard = Object.values(COMMANDS)
    .flatMap((group) => group.map((command) => command.name()))
    .filter((name) => !facts.includes(`${name}: object`));
  // The first two only keep running, and `cancel` prints a job as `status` does.
  expect(unheard).toEqual(['serve', 'worker', 'cancel']);
  expectAsPromised('json', facts);
});
