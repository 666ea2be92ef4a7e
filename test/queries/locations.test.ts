import { startServer } from '@suffixmill/server';
import { openStore } from '@suffixmill/store';
import { runCli, startRedis, temporaryFolder } from '@suffixmill/testing';
import { afterAll, expect, test } from 'vitest';
import { openIndex } from '../../apps/library/src/index.ts';
import { publishIndex } from '../../packages/store/src/testing/publish.ts';

const store = temporaryFolder();
await publishIndex(openStore(store), 'pets', 'v1', ['a dog']);
await publishIndex(openStore(store), 'pets', 'v2', ['The cat sat on the mat.', 'Кот, cat and concat']);
const server = await startServer({ store, redis: (await startRedis()).url, port: 0 });
afterAll(() => server.stop());

test('a name in a store opens its current version, or the one that is asked for', async () => {
  const counts = [];
  for (const version of [undefined, 'v1']) {
    const index = await openIndex('pets', { store, version });
    counts.push(await index.count('cat'));
    await index.close();
  }
  expect(counts).toEqual([3, 0]);
});

test.concurrent.each([
  [['count', '-i', 'кот', 'the'], '2  the'],
  [['search', 'cat', '--skip', '1', '--limit', '0', '--json'], '"offset":8'],
  [['docs', '--none', 'Кот', '--limit', '0'], '1 document.'],
  [['next', 'bobcat', '--backoff', '--json'], '"context":"cat"'],
  [['match', '-', '--min-length', '5'], '[Кот, cat ]sat'],
])('a server answers %j as its store does', async ([name, ...args], words) => {
  const ask = (...where) => runCli([name, 'pets', ...args, ...where], { input: 'Кот, cat sat' });
  const [direct, served] = await Promise.all([ask('--store', store), ask('--server', server.url)]);
  expect(direct.stdout).toContain(words);
  expect([served.status, served.stdout], served.stderr).toEqual([0, direct.stdout]);
});
