import type { NextResult } from '@suffixmill/query';
import { type PatternFlags, patternReader, withHexFlag } from '../ask/patterns.ts';
import { describeOtherForm, quoteText, showShare } from '../ask/show-text.ts';
import { withOpenedIndex } from '../ask/with-opened-index.ts';
import { withIndex } from '../flags/index-location.ts';
import { parseCount } from '../flags/values.ts';
import { type Context, command, run } from '../frame/command.ts';
import { colour } from '../terminal/colour.ts';
import { plural } from '../terminal/quantities.ts';
import { table } from '../terminal/table.ts';

interface NextFlags extends PatternFlags {
  backoff?: boolean;
  limit?: number;
}

const declaration = command(
  'next',
  'count the symbols that follow a pattern',
  'next corpus.idx "to be or not to "',
  'next tokens.idx 464,2068,7586 --backoff --limit 10',
);

export const nextCommand = withHexFlag(withIndex(declaration))
  .argument('<pattern>', 'text, or token ids apart by commas or spaces')
  .option('--backoff', 'answer for the longest suffix of the pattern that occurs')
  .option('--limit <n>', 'the most symbols to list (default: all)', parseCount)
  .action(run(next));

async function next({ out }: Context, argument: string, typed: string, flags: NextFlags): Promise<void> {
  await withOpenedIndex(argument, flags, async (index) => {
    const pattern = (await patternReader(index, flags))(typed);
    await out.result(await index.next(pattern, { backoff: flags.backoff, limit: flags.limit }), showNext);
  });
}

function showNext({ context, count, next, otherForm }: NextResult): string[] {
  const occurs = `${quoteText(context)} occurs ${plural(count, 'time')}`;
  if (otherForm) return [describeOtherForm(otherForm)];
  if (count === 0) return [`${occurs}. With --backoff, the longest suffix of it that occurs is used.`];
  const rows = next.map((entry) => [
    entry.count,
    showShare(entry.count, count).padStart(5),
    showSymbol(entry.symbol),
  ]);
  const unlisted = next.reduce((rest, entry) => rest - entry.count, count);
  if (unlisted > 0) rows.push([unlisted, showShare(unlisted, count).padStart(5), colour('dim', 'others')]);
  return [`${occurs}, followed by:`, ...table(rows)];
}

function showSymbol(symbol: string | number | null): string {
  if (symbol === null) return colour('dim', 'the end of a document');
  return typeof symbol === 'number' ? String(symbol) : quoteText(symbol);
}
