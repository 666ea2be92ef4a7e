import { type Bench, type Suite, THREADS } from '../bench.ts';
import { once, sum } from '../measure/rounds.ts';
import type { EngineSample } from '../probes/engine.ts';
import { percent, seconds, times, whole } from '../report/units.ts';
import type { CorpusName } from '../supplies/corpora.ts';

const ORDINARY: CorpusName[] = ['english', 'dna', 'source'];

/** In these, most suffixes start alike, and so fall into one giant bucket or a few. */
const GIANT_BUCKETS: CorpusName[] = ['one-byte', 'fibonacci'];

export const threads: Suite = {
  name: 'threads',
  about: 'the second thread, the time that cannot be shared, and a projection to more threads',
  gigabytes: 2,
  async run(bench) {
    for (const corpus of [...ORDINARY, ...GIANT_BUCKETS]) await compareThreads(bench, corpus);
  },
};

async function compareThreads({ corpora, tools, report }: Bench, corpus: CorpusName): Promise<void> {
  const file = await corpora.file(corpus);
  const on = (count: number) => () => tools.probe<EngineSample>('engine', file, count, 1);
  const isOrdinary = ORDINARY.includes(corpus);
  const field = { one: isOrdinary ? on(1) : once(on(1)), two: on(THREADS) };
  const { one, two } = await report.contest(corpus, field);
  const gain = one.seconds / two.seconds;
  const serial = sum(Object.values(two.serial)) / one.seconds;

  report.row('Sort, LCP and tree, on one thread and on two', {
    corpus,
    '1 thread': seconds(one.seconds),
    '2 threads': seconds(two.seconds),
    gain: times(gain),
    'in the sort': times(one.phases.sort / two.phases.sort),
    'in LCP': times(one.phases.lcp / two.phases.lcp),
    'in the tree': times(one.phases.tree / two.phases.tree),
    steps: whole(two.steps),
    tasks: whole(two.tasks),
  });
  report.row('Time in which only one thread has work, as a share of the one-thread time', {
    corpus,
    coordinator: percent(two.serial.coordinator / one.seconds),
    'work in turn': percent(two.serial.inTurn / one.seconds),
    'last task of a step': percent(two.serial.lastTask / one.seconds),
    all: percent(serial),
  });
  const projected = Object.entries(two.projected).map(([count, time]) => [
    `${count} threads`,
    times(one.seconds / time),
  ]);
  report.row('Gain over one thread: a projection, which ignores memory bandwidth', {
    corpus,
    ...Object.fromEntries(projected),
  });
  if (isOrdinary) report.atLeast(`${corpus}: gain from the second thread`, gain, 1.7, times);
  report.atMost(`${corpus}: only one thread has work`, serial, 0.03, percent);
}
