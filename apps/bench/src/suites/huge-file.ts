import { statSync } from 'node:fs';
import type { Suite } from '../bench.ts';
import { once } from '../measure/rounds.ts';
import { DEFAULT_SHARD_SIZE } from '../measure/suffixmill.ts';
import { buildCells } from '../report/builds.ts';
import { megabytes } from '../report/units.ts';
import { DOCUMENT_BYTES, HUGE_COPIES } from '../supplies/corpora.ts';
import { COMMON_IN_SOURCE, countByGrep } from './queries.ts';

export const hugeFile: Suite = {
  name: 'huge-file',
  about: 'one file with 3 GB of text',
  gigabytes: 40,
  async run({ corpora, ours, report }) {
    const file = await corpora.file('huge.jsonl');
    const { build } = await report.contest('huge.jsonl', { build: once(() => ours.index(file)) });
    report.row('The build', { file: megabytes(statSync(file).size), ...buildCells(build) });
    const records = (HUGE_COPIES * corpora.scaled(500e6)) / DOCUMENT_BYTES.file;
    report.check('huge file: each record is a document', build.documents === records);
    const [found, expected] = [await ours.count(COMMON_IN_SOURCE), await countByGrep(file)];
    report.check("huge file: a count equals grep's", found === expected);
    report.withinMemory('huge file', build.peakBytes, Math.min(build.symbols, DEFAULT_SHARD_SIZE));
  },
};
