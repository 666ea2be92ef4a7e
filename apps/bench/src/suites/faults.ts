import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildIndex } from '@suffixmill/pipeline';
import type { Bench, Suite } from '../bench.ts';
import { sum } from '../measure/rounds.ts';
import { type Service, withService } from '../measure/service.ts';
import { seconds, whole } from '../report/units.ts';
import { seeded } from '../supplies/synthetic.ts';

const WORKERS = 3;

/** A job has three shards or so, and can be caught between any two of its steps. */
const JOB = { bytes: 30_000, options: { format: 'lines', shardSize: 12_000 } } as const;

/** Short waits after a death, or the suite would be spent in them. */
const WORKER_FLAGS = ['--lock-time', '3s', '--backoff', '100ms'];

const LONGEST_LIFE_MILLISECONDS = 6000;

export const faults: Suite = {
  name: 'faults',
  about: '200 jobs on 3 workers that are killed at random',
  gigabytes: 1,
  async run(bench) {
    const { report } = bench;
    const inputs = await makeInputs(bench, bench.quick ? 12 : 200);
    await withService(bench, async (service) => {
      const started = performance.now();
      const ended = new AbortController();
      const jobs = Promise.allSettled(
        inputs.map(({ name, file }) => service.publish(file, { name, ...JOB.options })),
      ).finally(() => ended.abort());
      const seats = Array.from({ length: WORKERS }, (_, seat) =>
        killAgainAndAgain(service, seat, ended.signal),
      );
      const kills = sum(await Promise.all(seats));
      const taken = (performance.now() - started) / 1000;

      const outcomes = await jobs;
      const published = outcomes.flatMap((outcome) =>
        outcome.status === 'fulfilled' ? [outcome.value] : [],
      );
      for (const outcome of outcomes) if (outcome.status === 'rejected') console.error(`  ${outcome.reason}`);
      const ids = new Map(inputs.map(({ name, id }) => [name, id]));
      const right = published.filter(({ name, index }) => index === ids.get(name)).length;
      const details = await Promise.all(published.map(({ id }) => service.queue.detail(id)));
      const lost = details.flatMap(({ timeline }) => timeline).filter(({ state }) => state === 'lost').length;
      report.row('Jobs under SIGKILL', {
        jobs: whole(inputs.length),
        'workers killed': whole(kills),
        'steps cut short': whole(lost),
        published: whole(published.length),
        "with a local build's id": whole(right),
        time: seconds(taken),
      });
      report.check(
        "killed workers: every job is published, with a local build's id",
        right === inputs.length,
      );
      report.atLeast('killed workers: steps cut short', lost, 1, whole);
    });
  },
};

/** Texts that all differ, each with the id that a local build gives it. */
async function makeInputs({ corpora, scratch }: Bench, count: number) {
  const english = await corpora.bytes('english');
  const inputs: { name: string; file: string; id: string }[] = [];
  console.error(`  ${count} local builds`);
  for (let job = 0; job < count; job++) {
    const name = `job-${job}`;
    const file = join(scratch, name);
    writeFileSync(file, english.toString('utf8', job * JOB.bytes, (job + 1) * JOB.bytes));
    const { id } = await buildIndex([file], { ...JOB.options, out: join(scratch, 'local'), threads: 1 });
    inputs.push({ name, file, id });
  }
  return inputs;
}

/** Keeps one worker's seat filled until the signal, and gives the number that it killed. */
async function killAgainAndAgain(service: Service, seed: number, signal: AbortSignal): Promise<number> {
  const below = seeded(seed);
  for (let kills = 0; ; kills++) {
    const worker = await service.startWorker({ threads: 1, flags: WORKER_FLAGS });
    await sleep(below(LONGEST_LIFE_MILLISECONDS), undefined, { signal }).catch(() => {});
    if (signal.aborted) return kills;
    await worker.kill();
  }
}
