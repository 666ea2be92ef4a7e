import type { Suite } from '../bench.ts';
import { once } from '../measure/rounds.ts';
import { buildCells } from '../report/builds.ts';
import { times } from '../report/units.ts';

export const scale: Suite = {
  name: 'scale',
  about: 'ten times the input, at the same shard size',
  gigabytes: 8,
  async run({ corpora, ours, report }) {
    // The small input just fills one shard, so that both builds have shards of one size.
    const shardSize = corpora.scaled(51e6);
    const index = (file: string) => () => ours.index(file, '--shard-size', `${shardSize}`);
    const { small, large } = await report.contest('source', {
      small: index(await corpora.file('source.jsonl')),
      large: once(index(await corpora.file('source-large.jsonl'))),
    });
    for (const build of [small, large]) report.row('Builds of source', buildCells(build));
    report.atMost('ten times the input: time', large.seconds / small.seconds, 12, times);
    report.atMost(
      'ten times the input: growth of peak memory',
      large.peakBytes / small.peakBytes,
      1.1,
      times,
    );
    report.withinMemory('ten times the input', large.peakBytes, shardSize);
  },
};
