import type { Repeat } from '@suffixmill/query';
import { Option } from 'commander';
import {
  type ScanFlags,
  scanOptions,
  showLimitedText,
  type TextLimitFlags,
  withScanFlags,
  withTextLimit,
} from '../ask/scanning.ts';
import { isLocal, withOpenedIndex } from '../ask/with-opened-index.ts';
import { withIndex } from '../flags/index-location.ts';
import { parseCount, parsePositive, wholeNumber } from '../flags/values.ts';
import { type Context, command, run } from '../frame/command.ts';
import { colour } from '../terminal/colour.ts';
import { formatCount, plural } from '../terminal/quantities.ts';
import { clip } from '../terminal/width.ts';

const TEXT_FOR_PEOPLE = 60;
const COLUMN_WIDTH = 11;

interface RepeatsFlags extends ScanFlags, TextLimitFlags {
  minLength: number;
  minCount: number;
  by: 'length' | 'count';
  limit: number;
}

const declaration = withIndex(
  command(
    'repeats',
    'list the longest or commonest repeated strings',
    'repeats corpus.idx',
    'repeats corpus.idx --by count --min-length 80 --limit 100',
  ),
)
  .option('--min-length <n>', 'the shortest to list, in symbols', parsePositive, 1)
  .option('--min-count <n>', 'the fewest occurrences', wholeNumber(2), 2)
  .addOption(new Option('--by <order>', 'what comes first').choices(['length', 'count']).default('length'))
  .option('--limit <n>', 'the most repeats to list, or 0 for all', parseCount, 20);

export const repeatsCommand = withScanFlags(withTextLimit(declaration, TEXT_FOR_PEOPLE)).action(run(repeats));

async function repeats(context: Context, argument: string, flags: RepeatsFlags): Promise<void> {
  const { minLength, minCount, by, limit, textLimit = context.out.json ? 0 : TEXT_FOR_PEOPLE } = flags;
  const options = { ...scanOptions(context, flags), minLength, minCount, by, limit, textLimit };
  await withOpenedIndex(argument, flags, async (index) => {
    let heading = [colour('dim', `${columns('length', 'count', 'documents')}  text`)];
    await context.out.list<Repeat>({
      field: 'repeats',
      items: isLocal(index) ? index.eachRepeat(options) : (await index.repeats(options)).repeats,
      line(repeat) {
        const numbers = columns(...[repeat.length, repeat.count, repeat.documents].map(formatCount));
        const row = `${numbers}  ${showLimitedText(repeat, textLimit)}`;
        const lines = [...heading, flags.textLimit === undefined ? clip(row) : row];
        heading = [];
        return lines;
      },
      footer(shown) {
        if (shown === 0) return 'No repeats.';
        if (shown !== limit) return `${plural(shown, 'repeat')}.`;
        const best = `${by === 'length' ? 'longest' : 'commonest'} repeat`;
        return `The ${shown === 1 ? best : plural(shown, best)}. Raise --limit to see any others.`;
      },
    });
  });
}

function columns(...cells: string[]): string {
  return cells.map((cell) => cell.padStart(COLUMN_WIDTH)).join(' ');
}
