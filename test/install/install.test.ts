import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { cliJson, runProcess, startRedis, TestProcess, temporaryFolder } from '@suffixmill/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { prose } from '../../packages/pipeline/src/testing/corpora.ts';
import { startRegistry } from './registry.ts';

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const texts = [1, 2, 3].map((seed) => prose(100_000, seed));
const corpus = gzipSync(texts.map((text) => `${JSON.stringify({ text })}\n`).join(''));
const occurrences = texts.join('\n').split('suffix tree').length - 1;

/**
 * Neither the build nor the main job may load these: the tools of our tests, the server's packages and the S3
 * client. They and their dependencies are most of the files, so they are installed empty.
 */
const UNUSED =
  /^(@biomejs|fast-check|fauxqs|hyparquet-writer|mnemonist|playwright|vitest|yaml|@aws-sdk|@bull-board|@?fastify|light-my)/;

const IMPORTED_PACKAGE = /(?:^(?:import|\})(?: .*)? from |\bimport\()"((?:@[\w-]+\/)?\w[\w-]*)["/]/gm;

const registry = await startRegistry(checkout, UNUSED);
afterAll(() => registry.close());

/** Nothing of the developer's own settings, or of the `npm test` that we run under, reaches these installs. */
const home = temporaryFolder();
const env = {
  ...Object.fromEntries(Object.keys(process.env).flatMap((name) => (/^npm_/i.test(name) ? [[name]] : []))),
  NODE_ENV: undefined,
  NODE_PATH: undefined,
  npm_config_userconfig: join(home, 'user'),
  npm_config_globalconfig: join(home, 'global'),
  npm_config_cache: join(home, 'cache'),
  npm_config_registry: registry.url,
  npm_config_noproxy: '127.0.0.1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

async function run(cwd, program, ...args) {
  const { status, stdout, stderr } = await runProcess(program, args, { cwd, env });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

const expected = {};
beforeAll(async () => {
  const cwd = temporaryFolder({ 'corpus.jsonl.gz': corpus });
  const { id } = await cliJson(['index', 'corpus.jsonl.gz', '--out', 'idx'], { cwd });
  const { longestRepeat } = await cliJson(['stats', 'idx'], { cwd });
  Object.assign(expected, { id, longestRepeat });
});

async function packed() {
  const folder = temporaryFolder();
  const [{ filename }] = JSON.parse(
    await run(checkout, 'npm', 'pack', '--json', '--pack-destination', folder),
  );
  return join(folder, filename);
}

/** A repository of the sources as they are now, committed or not. It has no dist/ and no node_modules/. */
async function repository() {
  const folder = temporaryFolder();
  const git = (...args) =>
    run(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
  await git('init', '--quiet');
  await git('--work-tree', checkout, 'add', '--all');
  await git('commit', '--quiet', '--no-gpg-sign', '--no-verify', '--message', 'Sources');
  return `git+${pathToFileURL(folder)}`;
}

async function expectCommandToWork(cwd) {
  const command = join(cwd, 'node_modules/.bin/suffixmill');
  const json = async (...args) => JSON.parse(await run(cwd, command, ...args, '--json'));
  expect((await json('index', 'corpus.jsonl.gz', '--out', 'command.idx')).id).toBe(expected.id);
  expect((await json('count', 'command.idx', 'suffix tree')).counts[0].count).toBe(occurrences);

  const redis = await startRedis();
  const service = ['--redis', redis.url, '--store', 'store'];
  const worker = new TestProcess(command, ['worker', ...service], { cwd, env });
  const job = await json('submit', 'corpus.jsonl.gz', '--name', 'corpus', '--wait', ...service);
  expect(job).toMatchObject({ state: 'published', index: expected.id });
  await worker.stop();
}

async function expectLibraryToWork(cwd) {
  cpSync(new URL('consumer/main.mts', import.meta.url), join(cwd, 'main.mts'));
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    module: 'nodenext',
    target: 'es2022',
    types: [],
  };
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.mts'] }));
  await run(cwd, process.execPath, join(checkout, 'node_modules/typescript/bin/tsc'));
  expect(JSON.parse(await run(cwd, process.execPath, 'main.mjs'))).toEqual({
    ...expected,
    count: occurrences,
    refusal: 'invalid_argument',
    suffixes: [5, 3, 1, 0, 4, 2],
    inMemory: 2,
    client: 'function',
  });
}

test('every package that dist/ imports is a dependency, pinned exactly', () => {
  const read = (...path) => readFileSync(join(checkout, ...path), 'utf8');
  const { dependencies } = JSON.parse(read('package.json'));
  const imported = readdirSync(join(checkout, 'dist'))
    .filter((file) => file.endsWith('.js'))
    .flatMap((file) => [...read('dist', file).matchAll(IMPORTED_PACKAGE)].map(([, name]) => name));
  expect(imported).toEqual(expect.arrayContaining(['@aws-sdk/client-s3', 'fastify', 'piscina']));
  for (const name of new Set(imported)) expect(dependencies[name], name).toMatch(/^\d+\.\d+\.\d+$/);
});

test.concurrent.each([
  ['npm pack', packed],
  ['a git URL', repository],
])(
  'installed from %s, the command and the library run the main job',
  async (_, makeSource) => {
    const cwd = temporaryFolder({ 'package.json': '{"private": true}', 'corpus.jsonl.gz': corpus });
    await run(cwd, 'npm', 'install', await makeSource());
    await expectCommandToWork(cwd);
    await expectLibraryToWork(cwd);
  },
  300_000,
);
