import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { connectQueue, type JobOptions, startWorker, type WorkerOptions } from '@suffixmill/jobs';
import { buildIndex } from '@suffixmill/pipeline';
import { Catalog, listAll, openStore } from '@suffixmill/store';
import { cliJson, startCli, startRedis, temporaryFolder } from '@suffixmill/testing';
import { Redis } from 'ioredis';
import { expect, onTestFinished } from 'vitest';

/** The moments at which a worker can be held: just before it makes a file of each kind visible. */
export const AT = {
  read: 'staging/[^/]+/shards/',
  build: String.raw`\.shard$`,
  manifest: 'manifests/',
  version: 'names/',
};

export interface Traps {
  /** Holds the worker at each file whose path matches, until `release`. */
  hold?: string;
  /** Holds it after the file has become visible, and not before. */
  after?: boolean;
  /** Lets so many matching files pass first. */
  skip?: number;
  /** Holds it before it opens a file whose path matches. */
  holdOpening?: string;
  killPoolThread?: boolean;
  /** Milliseconds by which the process's clock is wrong. */
  clockOffset?: number;
}

/** The variables that set `traps` in a process. */
export function setTraps(traps: Traps) {
  const folder = temporaryFolder({ armed: '' });
  const preload = JSON.stringify(fileURLToPath(new URL('./traps.cjs', import.meta.url)));
  const env = { NODE_OPTIONS: `--require ${preload}`, TEST_TRAPS: JSON.stringify({ folder, ...traps }) };
  return { env, release: () => rmSync(join(folder, 'armed')) };
}

/** Lines of made-up words, the same for the same seed. */
export function words(bytes: number, seed = 1): string {
  let state = seed;
  const random = (below: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 12) % below;
  };
  let text = '';
  while (text.length < bytes) text += `${(random(500) * 7919).toString(36)}${random(12) ? ' ' : '\n'}`;
  return `${text}\n`;
}

/** A file, the options to index it with, and what a local build makes of it. */
export async function corpusOf(text: string, options: JobOptions = { format: 'lines', shardSize: 10_000 }) {
  const folder = temporaryFolder({ 'corpus.txt': text });
  const inputs = [join(folder, 'corpus.txt')];
  const { id, shards } = await buildIndex(inputs, { ...options, out: join(folder, 'index'), threads: 1 });
  return { inputs, options, id, shards };
}

export type Corpus = Awaited<ReturnType<typeof corpusOf>>;

/** For what Redis holds but sends no word of. Resolves with the first answer that is truthy. */
export async function until<Answer>(ask: () => Promise<Answer>): Promise<NonNullable<Answer>> {
  for (;;) {
    const answer = await ask();
    if (answer) return answer;
    await sleep(20);
  }
}

/** A Redis, a store and a client for one test, with the means to add workers. All end with the test. */
export async function startCluster(location = join(temporaryFolder(), 'store'), settings = {}) {
  const redis = await startRedis(settings);
  const queue = await connectQueue({ redis: redis.url, store: location });
  const raw = new Redis(redis.url, { retryStrategy: () => 20, maxRetriesPerRequest: null }).on(
    'error',
    () => {},
  );
  const store = openStore(location);
  const catalog = new Catalog(store);
  const flags = ['--redis', redis.url, '--store', location];
  onTestFinished(async () => {
    await queue.close();
    raw.disconnect();
    await redis.kill();
  });

  /** Starts a worker process, in a folder of its own. It backs off briefly, and no load costs it a lock. */
  async function spawnWorker({
    args = [],
    ulimit,
    ...traps
  }: Traps & { args?: string[]; ulimit?: string } = {}) {
    const { env, release } = setTraps(traps);
    const quick = ['--threads', '1', '--lock-time', '10m', '--backoff', '20ms'];
    const cwd = temporaryFolder();
    const child = startCli(['worker', ...flags, ...quick, ...args], {
      env: { ...env, TMPDIR: cwd },
      cwd,
      ulimit,
    });
    onTestFinished(async () => void (await child.stopGroup('SIGKILL')));
    const [, id] = await child.waitFor(/"worker":"([^"]+)".*"worker ready"/);
    return Object.assign(child, { id, release, held: () => child.waitFor(/"held"/) });
  }

  /** Starts a worker in this process, for tests in which nothing befalls it. */
  async function addWorker(options: Partial<WorkerOptions> = {}) {
    const worker = await startWorker({
      redis: redis.url,
      store: location,
      threads: 1,
      backoff: 0.02,
      ...options,
    });
    onTestFinished(() => worker.stop());
    return worker;
  }

  const submit = ({ inputs, options }: Corpus, name = 'corpus') => queue.submit(inputs, { ...options, name });

  /** The job ends with the local build's id, as one version and one event, and the stored index is sound. */
  async function expectPublishedOnce(id: string, corpus: Corpus) {
    const job = await queue.wait(id);
    expect(job).toMatchObject({ state: 'published', error: null, index: corpus.id, progress: 1 });
    expect(job.shards).toMatchObject({ staged: corpus.shards, built: corpus.shards });
    expect((await catalog.versions()).filter(({ version }) => version === id)).toMatchObject([
      { index: corpus.id },
    ]);
    const entries = await raw.xrange('{suffixmill}:publications', '-', '+');
    expect(entries.filter(([, fields]) => fields.join().includes(id))).toHaveLength(1);
    return job;
  }

  /** Checks every byte of the current version, and returns its id. */
  async function verifyCurrent(name = 'corpus'): Promise<string> {
    const env = { SUFFIXMILL_CACHE: temporaryFolder() };
    return (await cliJson(['verify', name, '--store', location], { env })).id;
  }

  /** Resolves once no step waits or runs in any queue. */
  const drained = () =>
    until(async () =>
      Object.values((await queue.metrics()).depth).every(
        ({ waiting, active, delayed }) => !waiting && !active && !delayed,
      ),
    );

  /** Does to the locks of a dead worker what time would. */
  async function expireLocks() {
    for (const lock of await raw.keys('*:lock')) await raw.pexpire(lock, 1);
  }

  const files = async (prefix: string) => (await listAll(store, prefix)).map(({ key }) => key);
  const attemptsAt = async (id: string, label: string) =>
    (await queue.detail(id)).timeline.filter((attempt) => attempt.label === label);

  return {
    ...{ redis, raw, queue, store, catalog, flags },
    ...{ spawnWorker, addWorker, submit, expireLocks },
    ...{ expectPublishedOnce, verifyCurrent, drained, files, attemptsAt },
  };
}
