import type { Suite } from '../bench.ts';
import { once } from '../measure/rounds.ts';
import { DEFAULT_SHARD_SIZE } from '../measure/suffixmill.ts';
import { buildCells } from '../report/builds.ts';
import { percent } from '../report/units.ts';

export const records: Suite = {
  name: 'records',
  about: 'the cost of reading JSON Lines, and five million short records',
  gigabytes: 5,
  async run({ corpora, ours, report }) {
    const index = (file: string) => () => ours.index(file);
    const builds = await report.contest('JSON Lines', {
      english: index(await corpora.file('english.jsonl')),
      source: index(await corpora.file('source.jsonl')),
      'short records': once(index(await corpora.file('records.jsonl'))),
    });
    for (const [input, build] of Object.entries(builds)) {
      const share = build.phases.read / build.phases.total;
      report.row('Builds from JSON Lines', { input, ...buildCells(build) });
      report.atMost(`${input}: share of the build that reads JSON Lines`, share, 0.15, percent);
    }
    const { documents, symbols, peakBytes } = builds['short records'];
    report.check('short records: each is a document', documents === corpora.scaled(5e6));
    report.withinMemory('short records', peakBytes, Math.min(symbols, DEFAULT_SHARD_SIZE));
  },
};
