import { SuffixmillError } from '@suffixmill/core';
import type { PatternCount } from '@suffixmill/query';
import { type PatternFlags, patternOptions, patternReader, withPatternFlags } from '../ask/patterns.ts';
import { describeOtherForm, showText } from '../ask/show-text.ts';
import { withOpenedIndex } from '../ask/with-opened-index.ts';
import { withIndex } from '../flags/index-location.ts';
import { type Context, command, run } from '../frame/command.ts';
import { formatCount } from '../terminal/quantities.ts';

/** Patterns go to a server this many at a time. */
const BATCH = 1000;

interface CountFlags extends PatternFlags {
  file?: string;
}

const declaration = command(
  'count',
  'count the occurrences of each pattern',
  'count corpus.idx "to be" "not to be"',
  'count corpus.idx --ignore-case --file phrases.txt',
  'count tokens.idx 464,2068',
);

export const countCommand = withPatternFlags(withIndex(declaration))
  .argument('[pattern...]', 'text, or token ids apart by commas or spaces')
  .option('-f, --file <file>', 'read patterns from a file, one a line (- is standard input)')
  .action(run(count));

async function count(context: Context, argument: string, typed: string[], flags: CountFlags): Promise<void> {
  if (typed.length === 0 && flags.file === undefined) {
    throw new SuffixmillError(
      'invalid_argument',
      'no pattern was given. Give one or more, or a --file of them.',
    );
  }
  await withOpenedIndex(argument, flags, async (index) => {
    const read = await patternReader(index, flags);
    const countAll = async (patterns: string[]) =>
      patterns.length === 0 ? [] : (await index.counts(patterns.map(read), patternOptions(flags))).counts;
    const first = await countAll(typed);

    async function* counts(): AsyncGenerator<PatternCount> {
      yield* first;
      if (flags.file === undefined) return;
      for await (const batch of linesOf(flags.file, context)) yield* await countAll(batch);
    }

    // A file's counts are printed before the largest is known.
    const largest = flags.file ? (await index.info()).symbols : Math.max(...first.map(({ count }) => count));
    const width = formatCount(largest).length;
    await context.out.list({ field: 'counts', items: counts(), line: (item) => showCount(item, width) });
  });
}

function showCount({ pattern, count, otherForm }: PatternCount, width: number): string {
  const line = `${formatCount(count).padStart(width)}  ${showText(pattern)}`;
  return otherForm ? `${line}  ${describeOtherForm(otherForm)}` : line;
}

/** The lines of a file that are not empty, in batches. */
async function* linesOf(file: string, { out, progress }: Context): AsyncGenerator<string[]> {
  const { readDocuments } = await import('../ask/read-documents.ts');
  const lines = await readDocuments([file], { format: 'lines' }, out);
  const batch: string[] = [];
  let isEmpty = true;
  for await (const { text } of lines) {
    if (text.length === 0) continue;
    isEmpty = false;
    batch.push(Buffer.from(text).toString());
    if (batch.length < BATCH) continue;
    yield batch.splice(0);
    progress.update({ phase: 'count', fraction: lines.fractionRead() });
  }
  if (isEmpty) out.warn(`${file} holds no pattern.`);
  yield batch;
}
