import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Bench, type Suite, THREADS } from '../bench.ts';
import { lastObject, run } from '../measure/processes.ts';
import { withService } from '../measure/service.ts';
import { milliseconds, percent, whole } from '../report/units.ts';
import { patternsFrom } from '../supplies/synthetic.ts';

interface Load {
  rate: number;
  median: number;
  p99: number;
  errors: number;
}

const CONNECTIONS = 64;
const PATTERNS = 100_000;
const CHECKED_PATTERNS = 20;

export const http: Suite = {
  name: 'http',
  about: 'single counts over HTTP on 64 connections, beside /healthz',
  gigabytes: 1,
  async run(bench) {
    const { corpora, report } = bench;
    const english = await corpora.bytes('english');
    const patterns = patternsFrom(english, PATTERNS).map(String);
    await withService(bench, async (service) => {
      const worker = await service.startWorker({ threads: THREADS });
      await service.publish(await corpora.file('english'), { name: 'english', format: 'binary' });
      await worker.kill();
      const url = await service.startServer();
      const isRight = await answersRightly(url, english, patterns.slice(0, CHECKED_PATTERNS));
      report.check('HTTP: counts equal those of a scan', isRight);
      await compareRoutes(bench, url, patterns);
    });
  },
};

function countPath(pattern: string): string {
  return `/v1/indexes/english/count?q=${encodeURIComponent(pattern)}`;
}

async function answersRightly(url: string, text: Buffer, patterns: string[]): Promise<boolean> {
  for (const pattern of patterns) {
    let expected = 0;
    for (let at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) expected++;
    const answer = (await (await fetch(url + countPath(pattern))).json()) as { counts?: { count: number }[] };
    if (answer.counts?.[0].count !== expected) return false;
  }
  return true;
}

async function compareRoutes(bench: Bench, url: string, patterns: string[]): Promise<void> {
  const { tools, report, scratch, quick } = bench;
  const load = ['--threads', '1', '--connections', `${CONNECTIONS}`, '--timeout', '10s'];
  const wrk = [...tools.program('wrk'), ...load, '--script', tools.driverSource('requests.lua')];
  const file = join(scratch, 'paths');
  // A median would hide the errors of one bad run.
  let errors = 0;

  async function ask(paths: string[], seconds = quick ? 1 : 4): Promise<Load> {
    writeFileSync(file, paths.join('\n'));
    const result = lastObject<Load>(await run([...wrk, '--duration', `${seconds}s`, url, '--', file]));
    if (!result) throw new Error('wrk printed no result.');
    errors += result.errors;
    return result;
  }

  const counts = patterns.map(countPath);
  // The server compiles its hot code, and starts its threads.
  await ask(counts.flatMap((path) => [path, '/healthz']));
  const loads = await report.contest('load', {
    '/healthz': () => ask(['/healthz']),
    count: () => ask(counts),
  });
  for (const [route, { rate, median, p99 }] of Object.entries(loads)) {
    report.row(`Requests on ${CONNECTIONS} connections`, {
      route,
      'a second': whole(rate),
      median: milliseconds(median),
      '99th percentile': milliseconds(p99),
    });
  }
  report.atLeast(
    'HTTP: rate of counts over that of /healthz',
    loads.count.rate / loads['/healthz'].rate,
    0.25,
    percent,
  );
  report.check('HTTP: no request fails', errors === 0);
}
