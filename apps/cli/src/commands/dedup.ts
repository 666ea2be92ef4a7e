import { SuffixmillError } from '@suffixmill/core';
import type { DedupOptions, DedupResult } from '@suffixmill/query';
import { Option } from 'commander';
import { type ScanFlags, scanOptions, withScanFlags } from '../ask/scanning.ts';
import { showShare } from '../ask/show-text.ts';
import { withLocalIndex } from '../ask/with-opened-index.ts';
import { locateIndex, withIndex } from '../flags/index-location.ts';
import { parseOutput, parsePositive } from '../flags/values.ts';
import { type Context, command, run } from '../frame/command.ts';
import { harmless } from '../terminal/harmless.ts';
import { formatCount, plural } from '../terminal/quantities.ts';

interface DedupFlags extends ScanFlags, Pick<DedupOptions, 'minLength' | 'keep' | 'cut' | 'ranges'> {
  out: string;
}

const declaration = withIndex(
  command(
    'dedup',
    'write the documents back without their repeated text',
    'dedup corpus.idx --min-length 100 --out clean.jsonl',
    'dedup corpus.idx --min-length 200 --cut lines --keep none --out clean.jsonl.gz',
    'dedup corpus.idx --min-length 100 --ranges --out -',
  ),
)
  .requiredOption('--min-length <n>', 'the shortest repeat to remove, in symbols', parsePositive)
  .requiredOption(
    '--out <file>',
    'the JSON Lines to write (.gz compresses), or - for standard output',
    parseOutput,
  )
  .addOption(new Option('--keep <copy>', 'which copy stays').choices(['first', 'none']).default('first'))
  .addOption(
    new Option('--cut <unit>', 'shrink each cut to whole units')
      .choices(['characters', 'words', 'lines'])
      .default('characters'),
  )
  .option('--ranges', 'write only the ranges to remove, and not the documents');

export const dedupCommand = withScanFlags(declaration).action(run(dedup));

async function dedup(context: Context, argument: string, flags: DedupFlags): Promise<void> {
  const { out } = context;
  const { minLength, keep, cut, ranges } = flags;
  const isPiped = flags.out === '-';
  if (isPiped && out.json) {
    throw new SuffixmillError(
      'invalid_argument',
      'with --json, standard output is the report. Give --out a file.',
    );
  }
  const lines = isPiped ? (piece: Uint8Array) => out.raw(piece) : flags.out;
  const options = { ...scanOptions(context, flags), minLength, keep, cut, ranges, out: lines };
  const location = locateIndex(argument, flags);
  const result =
    location.kind === 'server'
      ? await (await import('../queue/dedup-job.ts')).dedupOnServer(context, location, options)
      : await withLocalIndex(location, flags, (index) => index.dedup(options));
  if (isPiped) return out.note(describe(result, flags).join('\n'));
  await out.result(result, () => [...describe(result, flags), `Wrote JSON Lines to ${harmless(flags.out)}.`]);
}

function describe(result: DedupResult, { minLength, ranges }: DedupFlags): string[] {
  const { documents, symbols, removedSymbols, removedRanges, changedDocuments, emptiedDocuments } = result;
  const amount = `${formatCount(removedSymbols)} of ${plural(symbols, 'symbol')} (${showShare(removedSymbols, symbols)})`;
  const [verb, losing] = ranges ? ['Marked', 'would lose'] : ['Removed', 'lost'];
  if (removedSymbols === 0)
    return [`${verb} ${amount}: no repeat of ${formatCount(minLength)} or more to cut.`];
  return [
    `${verb} ${amount}, in ${plural(removedRanges, 'range')}.`,
    `${formatCount(changedDocuments)} of ${plural(documents, 'document')} ${losing} text, and ${formatCount(emptiedDocuments)} ${losing} all of it.`,
  ];
}
