import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Bench, type Suite, THREADS } from '../bench.ts';
import { allowedCores, peakBytesOf } from '../measure/machine.ts';
import { withService } from '../measure/service.ts';
import { megabytes, seconds, times, whole } from '../report/units.ts';
import type { CorpusName } from '../supplies/corpora.ts';

const SHARDS = 8;
const JOBS = 20;

/** A worker's start and first compilations take a fair part of the small job. The target is held against both. */
const CREW_JOBS = [
  ['english.jsonl', 40e6],
  ['source-medium.jsonl', 160e6],
] as const;

/** By the end of this job, a worker has started every thread and made every buffer that it keeps. */
const SETTLED_JOB = 3;

export const workers: Suite = {
  name: 'workers',
  about: "two workers against one, and a worker's memory over 20 jobs",
  gigabytes: 5,
  async run(bench) {
    for (const [corpus, symbols] of CREW_JOBS) await compareCrews(bench, corpus, symbols);
    await followMemory(bench);
  },
};

async function compareCrews(bench: Bench, corpus: CorpusName, symbols: number): Promise<void> {
  const { corpora, ours, report } = bench;
  const file = await corpora.file(corpus);
  // Neither documents nor the parts that are read apart end just where a shard would.
  const shardSize = Math.ceil((1.03 * corpora.scaled(symbols)) / SHARDS);
  const local = await ours.index(file, '--shard-size', `${shardSize}`);

  const publishOn =
    (...cores: (number | undefined)[]) =>
    () =>
      withService(bench, async (service) => {
        const crew = await Promise.all(cores.map((core) => service.startWorker({ threads: 1, core })));
        const { id, index, submittedAt, finishedAt } = await service.publish(file, {
          name: 'corpus',
          shardSize,
        });
        const { timeline } = await service.queue.detail(id);
        const builders = new Set(timeline.filter(({ step }) => step === 'build').map(({ worker }) => worker));
        const taken = (Date.parse(finishedAt ?? '') - Date.parse(submittedAt)) / 1000;
        return { seconds: taken, index, allBuilt: builders.size === crew.length };
      });

  // A worker that sorts on one thread reads and writes on others, and so takes more than one core if it may.
  const placings = { 'sharing the machine': [undefined, undefined], 'held to a core each': allowedCores() };
  for (const [placing, [first, second]] of Object.entries(placings)) {
    const size = megabytes(local.symbols);
    const field = { one: publishOn(first), two: publishOn(first, second) };
    const { one, two } = await report.contest(
      `${size}, ${placing}`,
      field,
      symbols > 100e6 ? 1 : report.runs,
    );
    report.row('From submitted to published, on workers of one thread', {
      text: size,
      workers: placing,
      shards: whole(local.shards),
      '1 worker': seconds(one.seconds),
      '2 workers': seconds(two.seconds),
    });
    const isSame = one.index === local.id && two.index === local.id;
    const subject = `${size}, two workers ${placing}`;
    report.atLeast(`${subject}: gain over one`, one.seconds / two.seconds, 1.7, times);
    report.check(`${subject}: both build, and the id is a local build's`, two.allBuilt && isSame);
  }
}

async function followMemory(bench: Bench): Promise<void> {
  const { corpora, report, scratch } = bench;
  const english = await corpora.bytes('english');
  const symbols = corpora.scaled(16e6);
  const file = join(scratch, 'job');
  console.error(`  ${JOBS} jobs`);
  const peaks = await withService(bench, async (service) => {
    const { pid } = await service.startWorker({ threads: THREADS });
    const peaks: number[] = [];
    for (let job = 0; job < JOBS; job++) {
      // Each text is new to the store, which would otherwise reuse its shard.
      const start = job * corpora.scaled(1e6);
      writeFileSync(file, english.subarray(start, start + symbols));
      await service.publish(file, { name: `job-${job}`, format: 'binary' });
      peaks.push(peakBytesOf(pid));
    }
    return peaks;
  });
  const cells = [1, SETTLED_JOB, JOBS / 2, JOBS].map((job) => [
    `after job ${job}`,
    megabytes(peaks[job - 1]),
  ]);
  report.row("A worker's peak memory", { 'symbols a job': whole(symbols), ...Object.fromEntries(cells) });
  const growth = peaks[JOBS - 1] / peaks[SETTLED_JOB - 1];
  report.atMost(`a worker: growth of peak memory from job ${SETTLED_JOB} to job ${JOBS}`, growth, 1.1, times);
  report.withinMemory(`a worker, over ${JOBS} jobs`, peaks[JOBS - 1], symbols);
}
