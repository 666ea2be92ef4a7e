import type { Word } from '@suffixmill/core';
import type { Text } from '@suffixmill/query';
import { quoteText } from '../ask/show-text.ts';
import { type TextFlags, withTexts } from '../flags/texts.ts';
import { parsePositive } from '../flags/values.ts';
import { command, run } from '../frame/command.ts';
import type { substringsOf } from '../one-text/answers.ts';
import { harmless } from '../terminal/harmless.ts';
import { formatCount, plural } from '../terminal/quantities.ts';
import { fields, table } from '../terminal/table.ts';

interface SubstringsFlags extends TextFlags {
  minCount?: number;
  minDocs?: number;
}

const declaration = command(
  'substrings',
  'find the longest repeated and common substrings, and count the distinct and unique ones',
  'substrings --text banana',
  'substrings draft.txt final.txt',
  'substrings essays/ --min-docs 3 --json',
);

export const substringsCommand = withTexts(declaration, 'several')
  .option('--min-count <k>', 'how often the longest repeat must occur (default: 2)', parsePositive)
  .option(
    '--min-docs <k>',
    'how many documents must have the longest common substring (default: all)',
    parsePositive,
  )
  .action(
    run(async ({ out }, inputs: string[], flags: SubstringsFlags) => {
      const { readTexts } = await import('../one-text/read-texts.ts');
      const { substringsOf } = await import('../one-text/answers.ts');
      await out.result(substringsOf(await readTexts(inputs, flags, out), flags), showSubstrings);
    }),
  );

function showSubstrings(result: ReturnType<typeof substringsOf>): string[] {
  const isOne = result.documents.length <= 1;
  const summary = fields({
    symbols: result.symbols,
    'distinct substrings': formatCount(result.distinctSubstrings),
    'longest repeat': showWord(result.longestRepeat),
    'longest common': isOne ? undefined : showWord(result.longestCommon),
  });
  if (isOne) return summary;
  const rows = result.documents.map(({ document, name, uniqueSubstrings }) => [
    document,
    formatCount(uniqueSubstrings),
    harmless(name),
  ]);
  return [...summary, '', ...table(rows, ['document', 'unique substrings', 'name'])];
}

function showWord({ text, length, count }: Word<Text>): string {
  return length === 0 ? 'none' : `${quoteText(text)} (${plural(length, 'symbol')}, ${plural(count, 'time')})`;
}
