import { readdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { openStore } from '@suffixmill/store';
import { cliJson, runCli, startCli, temporaryFolder } from '@suffixmill/testing';
import { describe, expect, test, vi } from 'vitest';
import { flipMiddleBit, prose, snapshot } from '../../packages/pipeline/src/testing/corpora.ts';
import { publishIndex } from '../../packages/store/src/testing/publish.ts';

/** A working folder with `files`, and the index `idx` of the text `banana`. */
async function withBanana(files = {}) {
  const cwd = temporaryFolder({ 'banana.txt': 'banana', ...files });
  const built = await cliJson(['index', 'banana.txt', '--out', 'idx'], { cwd });
  return { cwd, built, idx: join(cwd, 'idx') };
}

const hidden = (folder) => readdirSync(folder).filter((name) => name.startsWith('.'));

test('index, info and verify agree, and export writes the arrays', async () => {
  const { cwd, idx, built } = await withBanana();
  const { seconds, warnings, ...summary } = built;
  const bytes = readdirSync(idx).reduce((sum, name) => sum + statSync(join(idx, name)).size, 0);
  expect(summary).toMatchObject({ documents: 1, symbols: 6, shards: 1, bytes, kind: 'text' });
  expect([Object.keys(seconds), warnings]).toEqual([['read', 'sort', 'lcp', 'tree', 'write', 'total'], []]);
  expect(await cliJson(['info', idx])).toEqual(summary);
  expect(await cliJson(['verify', idx])).toEqual(summary);

  for (const [array, values] of Object.entries({ sa: [5, 3, 1, 0, 4, 2], lcp: [0, 1, 3, 0, 0, 2] })) {
    await cliJson(['export', 'idx', '--array', array, '--out', 'array'], { cwd });
    expect(readFileSync(join(cwd, 'array'))).toEqual(Buffer.from(Uint32Array.from(values).buffer));
  }
  expect((await runCli(['export', idx, '--array', 'text', '--out', '-'])).stdout).toBe('banana');
  const ontoItself = await runCli(['export', 'idx', '--array', 'sa', '--out', 'idx/manifest.json'], { cwd });
  expect(ontoItself).toMatchObject({ status: 2, stderr: expect.stringContaining('part of the index') });
});

test('they take a name in a store, and export needs a choice among several shards', async () => {
  const store = temporaryFolder();
  await publishIndex(openStore(store), 'two', 'v1', ['first', 'second']);
  expect(await cliJson(['verify', 'two', '--store', store])).toMatchObject({ shards: 2, symbols: 11 });
  const text = (...more) =>
    runCli(['export', 'two', '--store', store, '--array', 'text', '--out', '-', ...more]);
  expect((await text('--shard', '1')).stdout).toBe('second');
  expect(await text()).toMatchObject({ status: 2, stderr: expect.stringContaining('numbered 0 to 1') });
});

test('a changed or cut shard is named, and export leaves no file', async () => {
  const cwd = temporaryFolder({ 'a.txt': prose(50_000) });
  await cliJson(['index', 'a.txt', '--out', 'idx'], { cwd });
  const [shard] = readdirSync(join(cwd, 'idx'));
  const refused = { status: 1, stderr: expect.stringContaining(`${shard} is damaged`) };
  flipMiddleBit(join(cwd, 'idx', shard));
  expect(await runCli(['verify', 'idx'], { cwd })).toMatchObject(refused);
  expect(await runCli(['export', 'idx', '--array', 'sa', '--out', 'sa'], { cwd })).toMatchObject(refused);
  expect(readdirSync(cwd)).toEqual(['a.txt', 'idx']);
  truncateSync(join(cwd, 'idx', shard), 1000);
  expect(await runCli(['info', 'idx'], { cwd })).toMatchObject(refused);
});

describe('a build that does not finish leaves the earlier index, and a new one succeeds', () => {
  const fromPipe = ['index', '-', '--format', 'lines', '--shard-size', '64K', '--out', 'idx'];

  /** Its input stays open, so it is certain to be half way. */
  async function startHalfWay(cwd) {
    const build = startCli(fromPipe, { cwd, input: null });
    build.child.stdin.write(prose(1_500_000));
    const hasStaged = () => readdirSync(cwd, { recursive: true }).some((path) => path.endsWith('0.1'));
    await vi.waitUntil(hasStaged, { timeout: 60_000 });
    return build;
  }

  test('Ctrl-C', async () => {
    const { cwd, idx } = await withBanana();
    const before = snapshot(idx);
    const stopped = await (await startHalfWay(cwd)).stopGroup('SIGINT');
    expect(stopped).toMatchObject({ status: 130, stderr: expect.stringMatching(/interrupted\.\n$/) });
    expect([snapshot(idx), hidden(cwd)]).toEqual([before, []]);
  });

  test('SIGKILL', async () => {
    const { cwd, idx } = await withBanana();
    const before = snapshot(idx);
    const build = await startHalfWay(cwd);
    expect((await runCli(fromPipe, { cwd, input: 'a' })).stderr).toContain('already writing this index');
    await build.stop('SIGKILL');
    expect(snapshot(idx)).toEqual(before);
    expect(await cliJson(fromPipe, { cwd, input: 'a\nb\n' })).toMatchObject({ documents: 2 });
    expect([readdirSync(idx).length, hidden(cwd)]).toEqual([2, []]);
  });

  test('a disk that fills up as the shard is written', async () => {
    const { cwd, idx } = await withBanana({ 'a.txt': prose(100_000) });
    const before = snapshot(idx);
    const failed = await runCli(['index', 'a.txt', '--out', 'idx'], { cwd, ulimit: '-f 400' });
    expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining('the disk is full') });
    expect([snapshot(idx), hidden(cwd)]).toEqual([before, []]);
  });
});

test('5,000 files become 500 shards, and are verified and searched, with 128 descriptors', async () => {
  const names = Array.from({ length: 5000 }, (_, i) => String(i).padStart(4, '0'));
  const cwd = temporaryFolder(Object.fromEntries(names.map((name) => [`in/${name}`, `file ${name}.`])));
  const options = { cwd, ulimit: '-n 128' };
  const built = await cliJson(
    ['index', 'in', '--shard-size', '100', '--threads', '2', '--out', 'idx'],
    options,
  );
  expect(built).toMatchObject({ documents: 5000, shards: 500 });
  expect((await cliJson(['verify', 'idx'], options)).id).toBe(built.id);
  expect((await cliJson(['count', 'idx', 'file'], options)).counts[0].count).toBe(5000);
});
