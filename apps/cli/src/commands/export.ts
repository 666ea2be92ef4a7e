import { Option } from 'commander';
import { locateIndex, withIndex } from '../flags/index-location.ts';
import { parseCount, parseOutput } from '../flags/values.ts';
import { command, run } from '../frame/command.ts';
import type { ExportFlags } from '../inspect/export-array.ts';
import { harmless } from '../terminal/harmless.ts';
import { formatBytes, plural } from '../terminal/quantities.ts';

export const exportCommand = withIndex(
  command(
    'export',
    "write a shard's text, suffix array or LCP array to a file",
    'export corpus.idx --array sa --out corpus.sa',
    'export corpus.idx --array text --shard 2 --out -',
  ),
)
  .addOption(
    new Option('--array <name>', 'text is raw symbols; the others are little-endian uint32')
      .choices(['text', 'sa', 'lcp', 'ends'])
      .makeOptionMandatory(),
  )
  .requiredOption('--out <file>', 'the file to write, or - for standard output', parseOutput)
  .option('--shard <n>', 'which shard, from 0 (needed if there are several)', parseCount)
  .action(
    run(async (context, index: string, flags: ExportFlags) => {
      const { exportArray } = await import('../inspect/export-array.ts');
      const result = await exportArray(locateIndex(index, flags), flags, context);
      if (flags.out === '-') return;
      await context.out.result(result, ({ length, bytes }) => {
        return `Wrote ${plural(length, 'entry', 'entries')} (${formatBytes(bytes)}) to ${harmless(flags.out)}.`;
      });
    }),
  );
