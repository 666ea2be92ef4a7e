import { type Bench, type Suite, THREADS } from '../bench.ts';
import { type Contender, once } from '../measure/rounds.ts';
import { checkSuffixArray, peerCommand, timeSorter } from '../measure/sorters.ts';
import { RAW } from '../measure/suffixmill.ts';
import type { EngineSample } from '../probes/engine.ts';
import { OUR_NAME } from '../report/report.ts';
import { megabytes, ratio, seconds, times } from '../report/units.ts';
import type { CorpusName } from '../supplies/corpora.ts';

interface Sort {
  seconds: number;
  peakBytes: number;
}

const WARM = `${OUR_NAME}, second build of a warm engine`;

export const sort: Suite = {
  name: 'sort',
  about: 'the suffix sort, beside libdivsufsort and each --peer',
  gigabytes: 3,
  async run(bench) {
    for (const corpus of ['english', 'dna', 'source'] as const) await compareSorters(bench, corpus);
  },
};

async function compareSorters(bench: Bench, corpus: CorpusName): Promise<void> {
  const { report } = bench;
  const file = await bench.corpora.file(corpus);
  const sorts = await report.contest(corpus, await sorters(bench, file));
  const ours = sorts[OUR_NAME].seconds;
  for (const [name, taken] of Object.entries(sorts)) {
    report.row('The suffix sort alone', {
      corpus,
      sorter: name,
      sort: seconds(taken.seconds),
      'our time over theirs': times(name === OUR_NAME || name === WARM ? undefined : ours / taken.seconds),
      'peak memory of the process': megabytes(taken.peakBytes),
    });
    if (name !== WARM) report.bar({ panel: 'Suffix sort', group: corpus, name, seconds: taken.seconds });
  }
  const share = ratio(ours, sorts.libdivsufsort?.seconds);
  report.atMost(`${corpus}: our sort's time over libdivsufsort's`, share, 1, times);
  await checkSuffixArray(bench, file);
}

async function sorters(bench: Bench, file: string): Promise<Record<string, Contender<Sort>>> {
  const { ours, tools, report, peers } = bench;
  const sortOf = ({ phases, peakBytes }: { phases: { sort: number }; peakBytes: number }): Sort => ({
    seconds: phases.sort,
    peakBytes,
  });
  const field: Record<string, Contender<Sort>> = {
    [OUR_NAME]: () => ours.index(file, ...RAW).then(sortOf),
    [WARM]: once(() => tools.probe<EngineSample>('engine', file, THREADS, 2).then(sortOf)),
  };
  const divsufsort = await report.optional('libdivsufsort', () => tools.driver('divsufsort'));
  if (divsufsort) field.libdivsufsort = () => timeSorter(tools, [divsufsort, 'sort', file]);
  for (const peer of peers) {
    if (peer.name in field)
      throw new Error(`--peer cannot be named ${peer.name}, which is measured already.`);
    field[peer.name] = () => timeSorter(tools, peerCommand(peer, file));
  }
  return field;
}
