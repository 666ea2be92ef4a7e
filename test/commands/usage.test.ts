import { cliJson, runCli } from '@suffixmill/testing';
import { expect, test } from 'vitest';
import { indexFolderOf } from '../../packages/query/src/testing/index.ts';

const code = await indexFolderOf(['a->b --x -- - c -i>']);

test.concurrent('a pattern that starts with a dash needs "--" only if it looks like a flag', async () => {
  const { counts } = await cliJson(['count', code, '->', 'B', '-i', '- c', '--', '--x', '--']);
  expect(counts.map(({ pattern, count }) => `${count} ${pattern}`)).toEqual([
    '1 ->',
    '1 B',
    '1 - c',
    '1 --x',
    '2 --',
  ]);
});

test.concurrent.each([
  [['count', code, '->', '-x'], `unknown option '-x'.\nIf it is a pattern, put it last, after "--". See`],
  [['count', code, '-i>'], 'If it is a pattern'],
  [['search', code, 'a', '--limt', '3'], `'--limt'.\nDid you mean --limit? See "suffixmill search --help".`],
  [['search', code, 'to', 'be'], 'but got 3.\nPut a pattern of several words in quotes.'],
  [['--json', 'info'], `argument 'index'.\nSee "suffixmill info --help".`],
  [['--json'], 'no command was given.\nSee "suffixmill --help".'],
  [['count', code, 'a', '--redis', 'x'], 'needs no Redis'],
  [['serch'], 'Did you mean search?'],
])('wrong usage names the way out (%#)', async (args, words) => {
  expect(await runCli(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});

test.concurrent.each([[[]], [['search']]])('"help" is --help, for %j', async (args) => {
  const [byWord, byFlag] = await Promise.all([runCli(['help', ...args]), runCli([...args, '--help'])]);
  expect(byWord).toEqual(byFlag);
  expect(byWord).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage: suffixmill') });
});
