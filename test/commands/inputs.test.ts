import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CLI, cliJson, runCli, runProcess, temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';

const RECORDS = '{"id":"a","body":"café"}\n{"id":"b","body":"thé"}\n';

test('compressed standard input gives the index of the plain file', async () => {
  const cwd = temporaryFolder({ 'a.jsonl': RECORDS });
  const piped = await cliJson(['index', '-', '--out', 'piped'], { cwd, input: gzipSync(RECORDS) });
  const plain = await cliJson(['index', 'a.jsonl', '--out', 'plain'], { cwd });
  expect(piped).toMatchObject({ id: plain.id, documents: 2, symbols: 9 });
});

test("a shell's pipe is not named by its descriptor", async () => {
  const cwd = temporaryFolder();
  const script = '"$0" "$1" index <(echo a) --out idx';
  expect(await runProcess('bash', ['-c', script, process.execPath, CLI], { cwd })).toMatchObject({
    status: 0,
  });
  expect(await cliJson(['get', 'idx', '0'], { cwd })).toMatchObject({ name: 'pipe', text: 'a\n' });
});

test('5,000 files are read with 128 descriptors', async () => {
  const files = Array.from({ length: 5000 }, (_, i) =>
    i % 10 ? [`in/${i}.txt`, 'text'] : [`in/${i}.png`, Buffer.alloc(i % 1000 ? 9 : 300_000)],
  );
  const cwd = temporaryFolder(Object.fromEntries(files));
  const { stdout, stderr } = await runCli(['index', 'in', '--out', 'out', '--json'], {
    cwd,
    ulimit: '-n 128',
  });
  expect(stderr).toContain('left out 500 files or folders: 0.png: not text');
  expect(JSON.parse(stdout)).toMatchObject({ documents: 4500, symbols: 18_000 });
});

test('a broken record fails the build, or is reported with every guess', async () => {
  const cwd = temporaryFolder({ 'a.csv': Buffer.from('Teas\nid;body\n1;thé\n2;b;c\n3;d\n', 'latin1') });
  const failed = await runCli(['index', 'a.csv', '--out', 'out'], { cwd });
  expect(failed.status).toBe(1);
  expect(failed.stderr).toContain(
    'suffixmill: a.csv, line 4: the row has 3 cells but the header has 2.\n' +
      'Check its quotes and --delimiter, or pass --skip-invalid to leave such records out.\n',
  );
  expect(existsSync(join(cwd, 'out'))).toBe(false);

  const { status, stderr } = await runCli(['index', 'a.csv', '--out', 'out', '--skip-invalid'], { cwd });
  expect(status).toBe(0);
  expect(stderr).toContain('(--encoding sets it): a.csv: windows-1252');
  expect(stderr).toContain('(--field sets it): a.csv: "body"');
  expect(stderr).toContain(`above a table's header: a.csv, line 1: "Teas"`);
  expect(stderr).toContain('left out 1 invalid record: a.csv, line 4');
  expect((await cliJson(['count', 'out', 'thé'], { cwd })).counts).toMatchObject([{ count: 1 }]);
});

test('match reads a source tree as index does', async () => {
  const code = Array.from({ length: 10 }, (_, i) => [`src/${i}.py`, `print("this is file ${i}")\n`]);
  const cwd = temporaryFolder({ ...Object.fromEntries(code), 'src/rates.csv': 'from,to\nmile,inch\n' });
  await cliJson(['index', 'src', '--out', 'idx'], { cwd });
  const { summary } = await cliJson(['match', 'idx', 'src', '--min-length', '5'], { cwd });
  expect(summary).toMatchObject({ queries: 11, contained: 11 });
});
