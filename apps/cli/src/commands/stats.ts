import { type ScanFlags, scanOptions, withScanFlags } from '../ask/scanning.ts';
import { withOpenedIndex } from '../ask/with-opened-index.ts';
import { withIndex } from '../flags/index-location.ts';
import { type Context, command, run } from '../frame/command.ts';
import { formatCount, plural } from '../terminal/quantities.ts';
import { fields } from '../terminal/table.ts';

const declaration = command(
  'stats',
  'count the distinct substrings, and measure the longest repeat',
  'stats corpus.idx',
);

export const statsCommand = withScanFlags(withIndex(declaration)).action(run(stats));

async function stats(context: Context, argument: string, flags: ScanFlags): Promise<void> {
  await withOpenedIndex(argument, flags, async (index) => {
    await context.out.result(await index.stats(scanOptions(context, flags)), (result) =>
      fields({
        documents: result.documents,
        symbols: result.symbols,
        'distinct substrings': formatCount(result.distinctSubstrings),
        'longest repeat': plural(result.longestRepeat, 'symbol'),
      }),
    );
  });
}
