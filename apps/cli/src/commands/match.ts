import type { MatchFlags } from '../ask/run-match.ts';
import { withIndex } from '../flags/index-location.ts';
import { withInputFlags } from '../flags/inputs.ts';
import { parseCount, parsePositive, parseSize } from '../flags/values.ts';
import { command, run } from '../frame/command.ts';

const declaration = command(
  'match',
  'find which parts of the given documents occur in the corpus',
  'match corpus.idx test-set.jsonl --field question --min-length 50',
  'match reference.idx strain.fasta.gz --min-length 20 --all --json',
);

export const matchCommand = withInputFlags(
  withIndex(declaration)
    .argument(
      '<input...>',
      'files or folders of queries, in any format that index reads (- is standard input)',
    )
    .requiredOption('--min-length <n>', 'the shortest match that counts, in symbols', parsePositive)
    .option('--all', 'list every maximal exact match, and not one place for each longest match')
    .option('--both-strands', "in DNA or RNA, match each query's reverse complement too")
    .option(
      '--limit <n>',
      'the most matches to list for a query, or 0 for all (default: 10, with --json all)',
      parseCount,
    )
    .option('--memory <size>', 'memory that the process may use (default: what the machine has)', parseSize),
).action(
  run(async (context, index: string, inputs: string[], flags: MatchFlags) => {
    const { runMatch } = await import('../ask/run-match.ts');
    await runMatch(context, index, inputs, flags);
  }),
);
