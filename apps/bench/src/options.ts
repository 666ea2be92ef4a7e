import { join, resolve } from 'node:path';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import type { Peer, Suite } from './bench.ts';

export interface Options {
  suites: Suite[];
  quick: boolean;
  runs: number;
  peers: Peer[];
  cache: string;
  updateDocs: boolean;
}

const EXAMPLES = `Examples:
  npm run bench -- --quick
  npm run bench -- sort --runs 5 --peer "mine=/opt/mine/sort --threads 2"
  npm run bench -- --no-run --update-docs`;

export function parseOptions(all: Suite[], root: string): Options {
  const listing = all.map(({ name, about }) => `  ${name.padEnd(12)}${about}`).join('\n');
  const program = new Command('npm run bench --')
    .description('Measure suffixmill beside its peers. Results are merged with those of earlier runs.')
    .addArgument(new Argument('[suite...]', 'default: all').choices(all.map(({ name }) => name)))
    .option('--quick', 'small inputs, to try the benchmark itself; the figures mean little', false)
    .option('--runs <n>', 'runs behind each median (default: 3, and 1 with --quick)', parseRuns)
    .option('--peer <name=command>', 'add a suffix sorter, which gets a file; may be repeated', addPeer)
    .addOption(
      new Option('--cache <dir>', 'for packages, corpora, scratch files and results')
        .env('SUFFIXMILL_BENCH_CACHE')
        .default(join(root, '.cache/bench'), '.cache/bench'),
    )
    .addOption(
      new Option('--update-docs', 'rewrite the tables and the chart of docs/performance.md')
        .default(false)
        .conflicts('quick'),
    )
    .option('--no-run', 'measure nothing, and report the saved results')
    .addHelpText('after', `\nSuites:\n${listing}\n\n${EXAMPLES}`)
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .parse();
  const { quick, runs = quick ? 1 : 3, peer: peers = [], cache, updateDocs, run } = program.opts();
  const chosen = all.filter(({ name }) => program.args.length === 0 || program.args.includes(name));
  // npm starts a script in the checkout, wherever it was itself started.
  const folder = resolve(process.env.INIT_CWD ?? '.', cache);
  return { suites: run ? chosen : [], quick, runs, peers, cache: folder, updateDocs };
}

function parseRuns(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Write a whole number, 1 or more.');
}

function addPeer(text: string, earlier: Peer[] = []): Peer[] {
  const [, name, command] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write NAME=COMMAND.');
  if (earlier.some((peer) => peer.name === name)) throw new InvalidArgumentError('That name is taken.');
  return [...earlier, { name, command }];
}
