import { join } from 'node:path';
import { type Bench, type Suite, THREADS } from '../bench.ts';
import { run } from '../measure/processes.ts';
import { once } from '../measure/rounds.ts';
import type { Build } from '../measure/suffixmill.ts';
import { buildCells } from '../report/builds.ts';
import { megabytes, milliseconds, percent, seconds, times } from '../report/units.ts';

/** It cannot overlap itself, and JSON writes it as it is, so grep counts it in JSON Lines as we do in the text. */
export const COMMON_IN_SOURCE = '#include <linux/';

const DEDUP_LENGTH = 100;

/** A look-up is short, and so needs more runs for a steady median. */
const LOOKUPS_A_RUN = 5;

export const queries: Suite = {
  name: 'queries',
  about: 'count from a new process, and dedup, on 500 MB of source',
  gigabytes: 8,
  async run(bench) {
    const { corpora, ours, report } = bench;
    const file = await corpora.file('source-large.jsonl');
    const { build } = await report.contest('index', { build: once(() => ours.index(file)) });
    report.row('The build', buildCells(build));
    await compareCounts(bench, file);
    await timeDedup(bench, build);
  },
};

export async function countByGrep(file: string): Promise<number> {
  return Number(await run(['sh', '-c', 'LC_ALL=C grep -oF "$1" "$2" | wc -l', 'sh', COMMON_IN_SOURCE, file]));
}

async function compareCounts({ ours, tools, report }: Bench, file: string): Promise<void> {
  const time = (command: string[]) => async () => (await tools.time(command)).cost;
  const field = {
    'suffixmill count': time(ours.command('count', ours.folder, COMMON_IN_SOURCE)),
    'an empty Node.js process': time([process.execPath, '--eval', '']),
    'grep -cF': time(['env', 'LC_ALL=C', 'grep', '-cF', COMMON_IN_SOURCE, file]),
  };
  const costs = await report.contest('count', field, LOOKUPS_A_RUN * report.runs);
  for (const [command, cost] of Object.entries(costs)) {
    const row = { command, time: milliseconds(cost.seconds), 'peak memory': megabytes(cost.peakBytes) };
    report.row('One count, from a new process', row);
  }
  const { 'suffixmill count': count, 'an empty Node.js process': empty } = costs;
  report.atMost('count: time over an empty Node.js process', count.seconds / empty.seconds, 4, times);
  report.atMost('count: peak memory', count.peakBytes, 120e6, megabytes);
  report.check("count: equals grep's", (await ours.count(COMMON_IN_SOURCE)) === (await countByGrep(file)));
}

async function timeDedup({ ours, tools, report, scratch }: Bench, build: Build): Promise<void> {
  const flags = ['--min-length', `${DEDUP_LENGTH}`, '--threads', `${THREADS}`];
  const command = ours.command('dedup', ours.folder, ...flags, '--out', join(scratch, 'clean.jsonl'));
  const { dedup } = await report.contest('dedup', {
    dedup: once(async () => {
      const { cost, output } = await tools.time(command);
      return { ...cost, removedSymbols: JSON.parse(output).removedSymbols as number };
    }),
  });
  report.row(`Removing repeats of ${DEDUP_LENGTH} symbols or more`, {
    time: seconds(dedup.seconds),
    'peak memory': megabytes(dedup.peakBytes),
    removed: percent(dedup.removedSymbols / build.symbols),
  });
  report.atMost("dedup: time over the build's", dedup.seconds / build.seconds, 1, times);
}
