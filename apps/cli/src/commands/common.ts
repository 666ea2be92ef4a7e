import {
  type ScanFlags,
  scanOptions,
  showLimitedText,
  type TextLimitFlags,
  withScanFlags,
  withTextLimit,
} from '../ask/scanning.ts';
import { withOpenedIndex } from '../ask/with-opened-index.ts';
import { withIndex } from '../flags/index-location.ts';
import { parsePositive } from '../flags/values.ts';
import { type Context, command, run } from '../frame/command.ts';
import { plural } from '../terminal/quantities.ts';

const TEXT_FOR_PEOPLE = 1000;

interface CommonFlags extends ScanFlags, TextLimitFlags {
  minDocs?: number;
}

const declaration = withIndex(
  command(
    'common',
    'find the longest string that documents share',
    'common genomes.idx',
    'common corpus.idx --min-docs 1000',
  ),
).option('--min-docs <n>', 'how many documents must hold it (default: all)', parsePositive);

export const commonCommand = withScanFlags(withTextLimit(declaration, TEXT_FOR_PEOPLE)).action(run(common));

async function common(context: Context, argument: string, flags: CommonFlags): Promise<void> {
  const { minDocs, textLimit = context.out.json ? 0 : TEXT_FOR_PEOPLE } = flags;
  await withOpenedIndex(argument, flags, async (index) => {
    const result = await index.common({ ...scanOptions(context, flags), minDocs, textLimit });
    await context.out.result(result, ({ length, documents }) => {
      if (length > 0) {
        return [
          `${plural(length, 'symbol')}, in ${plural(documents, 'document')}:`,
          showLimitedText(result, textLimit),
        ];
      }
      if (minDocs !== undefined) return `No string is in ${plural(minDocs, 'document')}.`;
      return 'No string is in every document. Ask for fewer with --min-docs.';
    });
  });
}
