import type { Bench, Suite } from '../bench.ts';
import type { Contender } from '../measure/rounds.ts';
import { checkSuffixArray } from '../measure/sorters.ts';
import { type Build, RAW } from '../measure/suffixmill.ts';
import { buildCells } from '../report/builds.ts';
import { bytes, seconds, times } from '../report/units.ts';
import type { CorpusName } from '../supplies/corpora.ts';

interface Shape {
  label: string;
  corpus: CorpusName;
  flags: string[];
  /** The most that its sort, and its whole command, may take a symbol. English's time is 1. */
  most: { sort?: number; command?: number };
  /** Whether it is bytes in large documents, for which the size on disk is bounded. */
  isLarge: boolean;
}

const SHAPES: Shape[] = [
  { label: 'fibonacci', corpus: 'fibonacci', flags: RAW, most: { sort: 3 }, isLarge: true },
  { label: 'one repeated byte', corpus: 'one-byte', flags: RAW, most: { sort: 3 }, isLarge: true },
  { label: '1,000 copies, joined', corpus: 'copies', flags: RAW, most: { sort: 3 }, isLarge: true },
  { label: '1,000 copies, apart', corpus: 'copies.jsonl', flags: [], most: { sort: 3 }, isLarge: true },
  { label: 'random bytes', corpus: 'random', flags: RAW, most: {}, isLarge: true },
  {
    label: 'short documents',
    corpus: 'short-lines',
    flags: ['--format', 'lines'],
    most: { sort: 1.5, command: 1.5 },
    isLarge: false,
  },
  {
    label: '16-bit tokens',
    corpus: 'tokens',
    flags: ['--format', 'tokens16'],
    most: { sort: 1.5, command: 1.5 },
    isLarge: false,
  },
];

export const shapes: Suite = {
  name: 'shapes',
  about: 'runs, copies, short documents and tokens, beside english',
  gigabytes: 3,
  async run(bench) {
    const { corpora, ours, report } = bench;
    const english = await corpora.file('english');
    const field: Record<string, Contender<Build>> = { english: () => ours.index(english, ...RAW) };
    const theirSorts = new Map<string, number | undefined>();
    for (const { label, corpus, flags } of SHAPES) {
      const file = await corpora.file(corpus);
      field[label] = async () => {
        const build = await ours.index(file, ...flags);
        const isUnchecked = flags === RAW && !theirSorts.has(label);
        if (isUnchecked) theirSorts.set(label, (await checkSuffixArray(bench, file))?.seconds);
        return build;
      };
    }
    const builds = await report.contest('every shape', field);
    for (const [text, build] of Object.entries(builds)) report.row('Builds', { text, ...buildCells(build) });
    for (const shape of SHAPES) judge(bench, shape, builds, theirSorts.get(shape.label));
  },
};

function judge({ report }: Bench, shape: Shape, builds: Record<string, Build>, theirSort?: number): void {
  const { label, most, isLarge } = shape;
  const [build, english] = [builds[label], builds.english];
  const size = build.symbols / english.symbols;
  const sort = build.phases.sort / english.phases.sort / size;
  const command = build.seconds / english.seconds / size;
  report.row('Beside english, and beside one run of libdivsufsort', {
    text: label,
    "sort a symbol, over english's": times(sort),
    "command a symbol, over english's": times(command),
    'our sort': seconds(build.phases.sort),
    libdivsufsort: seconds(theirSort),
  });
  if (most.sort) report.atMost(`${label}: sort a symbol, over english's`, sort, most.sort, times);
  if (most.command) report.atMost(`${label}: command a symbol, over english's`, command, most.command, times);
  if (isLarge) report.atMost(`${label}: disk a symbol`, build.bytes / build.symbols, 13.5, bytes);
  report.withinMemory(label, build.peakBytes, build.symbols);
}
