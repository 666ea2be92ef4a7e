import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench, Suite } from '../bench.ts';
import { differences, mummerMatches, ourMatches } from '../measure/matches.ts';
import { ratio, seconds, times, whole } from '../report/units.ts';

const MIN_LENGTH = '20';

/** Each is a species, a reference and a query. Those of V. cholerae have two chromosomes. */
const PAIRS = [
  ['E.Coli', 'MG1655-K12', 'DH1'],
  ['S.Aureus', 'COL', 'N315'],
  ['V.Cholerae', 'O395', 'O1_biovar'],
];

export const genomes: Suite = {
  name: 'genomes',
  about: 'every maximal match of two bacterial genomes, beside MUMmer',
  gigabytes: 1,
  async run(bench) {
    const all = bench.corpora.genomes();
    for (const [species, ...strains] of PAIRS) {
      const [reference, query] = strains.map((strain) => {
        const fasta = all.get(`${species}/${strain}`);
        if (!fasta) throw new Error(`ragout-examples has no genome ${species}/${strain}.`);
        return fasta.slice(0, bench.corpora.scaled(20e6));
      });
      await compareMatchers(bench, `${species} ${strains.join(' and ')}`, reference, query);
    }
  },
};

async function compareMatchers(bench: Bench, pair: string, reference: string, query: string): Promise<void> {
  const { ours, tools, report, scratch } = bench;
  const [referenceFile, queryFile] = [join(scratch, 'reference.fasta'), join(scratch, 'query.fasta')];
  writeFileSync(referenceFile, reference);
  writeFileSync(queryFile, query);
  const mummer = await report.optional('MUMmer', () => tools.program('mummer'));
  const found = { ours: [] as string[], theirs: [] as string[] };

  async function matchWithOurs() {
    const build = await ours.index(referenceFile);
    const command = ours.command('match', ours.folder, queryFile, '--min-length', MIN_LENGTH, '--all');
    const { cost, output } = await tools.time(command);
    found.ours = ourMatches(output, reference);
    return { build, match: cost, seconds: build.seconds + cost.seconds };
  }

  async function matchWithMummer(program: string[]) {
    const flags = ['-maxmatch', '-n', '-F', '-l', MIN_LENGTH];
    const { cost, output } = await tools.time([...program, ...flags, referenceFile, queryFile]);
    found.theirs = mummerMatches(output);
    return cost;
  }

  const { our, their } = await report.contest(pair, {
    our: matchWithOurs,
    their: mummer && (() => matchWithMummer(mummer)),
  });
  const unshared = differences(found.ours, found.theirs);
  report.row(`Maximal exact matches of ${MIN_LENGTH} letters or more`, {
    genomes: pair,
    matches: whole(found.ours.length),
    'not in both': whole(their && unshared.length),
    index: seconds(our.build.seconds),
    match: seconds(our.match.seconds),
    together: seconds(our.seconds),
    MUMmer: seconds(their?.seconds),
  });
  report.atLeast(`${pair}: MUMmer's time over ours`, ratio(their?.seconds, our.seconds), 3, times);
  report.check(
    `${pair}: the matches equal MUMmer's`,
    their && found.theirs.length > 0 && unshared.length === 0,
  );
}
