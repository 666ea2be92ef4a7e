import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench, Suite } from '../bench.ts';
import { type Contender, once, sum } from '../measure/rounds.ts';
import { RAW } from '../measure/suffixmill.ts';
import { phaseCells } from '../report/builds.ts';
import { OUR_NAME } from '../report/report.ts';
import { bytes, megabytes, ratio, seconds, times } from '../report/units.ts';
import type { Cost } from '../supplies/tools.ts';

type Builder = Contender<Cost & { bytes: number }>;

/** How many times as long as ours each peer's build should take. */
const LEADS: Record<string, number> = { sdsl: 2.5, GenomeTools: 5, MUMmer: 5 };

export const build: Suite = {
  name: 'build',
  about: 'the whole index command, beside sdsl, GenomeTools and MUMmer',
  gigabytes: 3,
  async run(bench) {
    const { corpora, tools, report, scratch } = bench;
    const sdsl = await report.optional('sdsl', () => tools.driver('sdsl'));
    const gt = await report.optional('GenomeTools', () => tools.program('gt'));
    const mummer = await report.optional('MUMmer', () => tools.program('mummer'));

    const english = await corpora.file('english');
    await compareBuilders(bench, 'english', [english, ...RAW], {
      sdsl: sdsl ? builder(bench, (out) => [sdsl, english, out]) : undefined,
    });

    const [dna, fasta] = [await corpora.file('dna'), await corpora.file('dna.fasta')];
    // MUMmer builds its tree only to answer a query, so it gets one that takes no time.
    const query = join(scratch, 'query.fasta');
    writeFileSync(query, '>query\nACGT\n');
    const suffixerator = ['suffixerator', '-db', fasta, '-dna', '-tis', '-suf', '-lcp', '-indexname'];
    await compareBuilders(bench, 'dna', [fasta], {
      sdsl: sdsl ? builder(bench, (out) => [sdsl, dna, out]) : undefined,
      GenomeTools: gt && builder(bench, (out) => [...gt, ...suffixerator, join(out, 'dna')]),
      MUMmer: mummer && builder(bench, () => [...mummer, '-maxmatch', '-n', fasta, query]),
    });
  },
};

/** A peer that writes into a folder, which is measured and removed. */
function builder({ tools, scratch }: Bench, command: (out: string) => string[]): Builder {
  return once(async () => {
    const out = join(scratch, 'peer');
    mkdirSync(out);
    const { cost } = await tools.time(command(out));
    const written = sum(readdirSync(out).map((file) => statSync(join(out, file)).size));
    rmSync(out, { recursive: true });
    return { ...cost, bytes: written };
  });
}

async function compareBuilders(
  { ours, report }: Bench,
  corpus: string,
  [file, ...flags]: string[],
  peers: Record<string, Builder | undefined>,
): Promise<void> {
  const field = { [OUR_NAME]: () => ours.index(file, ...flags), ...peers };
  const builds = await report.contest(corpus, field);
  const our = builds[OUR_NAME];
  const all = new Map<string, Cost & { bytes: number }>(Object.entries(builds));
  for (const [name, build] of all) {
    report.row('From a file to a finished index', {
      corpus,
      program: name,
      time: seconds(build.seconds),
      'over ours': times(build.seconds / our.seconds),
      'peak memory': megabytes(build.peakBytes),
      'disk a symbol': bytes(build.bytes > 0 ? build.bytes / our.symbols : undefined),
    });
    report.bar({ panel: 'Whole build, from the file', group: corpus, name, seconds: build.seconds });
  }
  report.row('Our time by phase', { corpus, ...phaseCells(our) });
  for (const name of Object.keys(peers)) {
    const lead = ratio(all.get(name)?.seconds, our.seconds);
    report.atLeast(`${corpus}: ${name}'s build time over ours`, lead, LEADS[name], times);
  }
  report.withinMemory(corpus, our.peakBytes, our.symbols);
  report.atMost(`${corpus}: disk a symbol`, our.bytes / our.symbols, corpus === 'english' ? 9 : 13.5, bytes);
}
