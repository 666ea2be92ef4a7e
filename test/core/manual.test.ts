import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runCli, runProcess } from '@suffixmill/testing';
import { expect, test } from 'vitest';

const ROOT = new URL('../../', import.meta.url);
const MANUAL = readFileSync(new URL('docs/library.md', ROOT), 'utf8');

const blocksOf = (language) =>
  Array.from(MANUAL.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')), (match) => match[1]);

test.each(blocksOf('js').map((code, i) => [i + 1, code]))(
  'example %i gives what its comments say',
  async (_, code) => {
    const checked = code.replace(/^(.*); \/\/ => (.*)$/gm, 'same($1, $2);');
    expect(checked).toContain('same(');
    expect(checked).not.toContain('// =>');
    // From the root, the package finds itself by its name, through its published entry points.
    const program = `import { deepStrictEqual as same } from 'node:assert';\n${checked}`;
    const outcome = await runProcess(process.execPath, ['--input-type=module', '-e', program], {
      cwd: fileURLToPath(ROOT),
    });
    expect(outcome).toMatchObject({ status: 0, stderr: '' });
  },
);

const sessions = blocksOf('console').flatMap((block) => block.split('$ suffixmill ').slice(1));

test.each(sessions.map((session) => session.split(/\n(.*)/s)))('suffixmill %s', async (words, stdout) => {
  expect(await runCli(words.split(' '))).toMatchObject({ status: 0, stdout });
});
