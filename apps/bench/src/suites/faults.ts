import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from '@suffixmill/jobs';
import { buildIndex } from '@suffixmill/pipeline';
import type { Bench, Suite } from '../bench.ts';
import { sum } from '../measure/rounds.ts';
import { type Service, withService } from '../measure/service.ts';
import { seconds, whole } from '../report/units.ts';
import { seeded } from '../supplies/synthetic.ts';

const WORKERS = 3;

/** A job has three shards, and so five steps. */
const JOB_BYTES = 30_000;
const JOB_OPTIONS = { format: 'lines', shardSize: 12_000 } as const;

/** A short wait after each death, or the suite would be spent in them. */
const WORKER_FLAGS = ['--lock-time', '3s'];

export const faults: Suite = {
  name: 'faults',
  about: '200 jobs on 3 workers that are killed at random',
  gigabytes: 1,
  async run(bench) {
    const { corpora, report, scratch, quick } = bench;
    const english = await corpora.bytes('english');
    const names = Array.from({ length: quick ? 10 : 200 }, (_, job) => {
      writeFileSync(
        join(scratch, `job-${job}`),
        english.toString('utf8', job * JOB_BYTES, (job + 1) * JOB_BYTES),
      );
      return `job-${job}`;
    });
    const { published, struck, kills, taken } = await withService(bench, (service) =>
      runJobs(bench, service, names),
    );
    const right = await countRightIds(bench, struck);
    report.row('Jobs under SIGKILL', {
      jobs: whole(names.length),
      'workers killed': whole(kills),
      'jobs that lost a step': whole(struck.length),
      published: whole(published),
      time: seconds(taken),
    });
    report.check('killed workers: every job is published', published === names.length);
    report.check(
      "killed workers: each job that lost a step has a local build's id",
      struck.length === 0 ? undefined : right === struck.length,
    );
  },
};

async function runJobs({ scratch, quick }: Bench, service: Service, names: string[]) {
  const started = performance.now();
  const ended = Promise.allSettled(
    names.map((name) => service.publish(join(scratch, name), { name, ...JOB_OPTIONS })),
  );
  const seats = Array.from({ length: WORKERS }, (_, seat) =>
    killAgainAndAgain(service, seat, quick ? 15 : 60, ended),
  );
  const kills = sum(await Promise.all(seats));
  const taken = (performance.now() - started) / 1000;

  const published: Job[] = [];
  for (const outcome of await ended) {
    if (outcome.status === 'fulfilled') published.push(outcome.value);
    else console.error(`  ${outcome.reason}`);
  }
  const details = await Promise.all(published.map(({ id }) => service.queue.detail(id)));
  const struck = details.filter(({ timeline }) => timeline.some(({ state }) => state === 'lost'));
  return { published: published.length, struck, kills, taken };
}

/**
 * Keeps one worker's seat filled until the jobs have ended, and gives the number that it killed. A life is measured
 * in steps, since on a slow machine one that is measured by the clock may be too short for any.
 */
async function killAgainAndAgain(
  service: Service,
  seed: number,
  mostSteps: number,
  ended: Promise<unknown>,
): Promise<number> {
  const below = seeded(seed);
  for (let kills = 0; ; kills++) {
    const worker = await service.startWorker({ threads: 1, flags: WORKER_FLAGS });
    const doom = worker.waitFor(/step done/, 1 + below(mostSteps)).then(() => sleep(below(100)));
    if (await Promise.race([ended.then(() => true), doom])) return kills;
    await worker.kill();
  }
}

async function countRightIds({ scratch }: Bench, jobs: Job[]): Promise<number> {
  let right = 0;
  for (const { name, index } of jobs) {
    const local = await buildIndex([join(scratch, name)], { ...JOB_OPTIONS, out: join(scratch, 'local') });
    if (local.id === index) right++;
  }
  return right;
}
