import type { GetOptions, StoredDocument } from '@suffixmill/query';
import { spellStrayBytes } from '../ask/show-text.ts';
import { withOpenedIndex } from '../ask/with-opened-index.ts';
import { type IndexFlags, withIndex } from '../flags/index-location.ts';
import { parseCount } from '../flags/values.ts';
import { type Context, command, run } from '../frame/command.ts';
import { colour } from '../terminal/colour.ts';
import { harmless, harmlessLines } from '../terminal/harmless.ts';
import { plural } from '../terminal/quantities.ts';

interface GetFlags extends IndexFlags, GetOptions {
  raw?: boolean;
}

const declaration = command(
  'get',
  'print a document by its number, or a range of it',
  'get corpus.idx 42',
  'get genome.idx 0 --start 1000 --end 1200 --raw',
);

export const getCommand = withIndex(declaration)
  .argument('<document>', 'its number, from 0, as search and docs give it', parseCount)
  .option('--start <offset>', 'the first symbol to print', parseCount)
  .option('--end <offset>', 'the symbol to stop before', parseCount)
  .option('--raw', 'print the text alone and exactly as it is, control characters too')
  .action(run(get));

async function get({ out }: Context, argument: string, document: number, flags: GetFlags): Promise<void> {
  await withOpenedIndex(argument, flags, async (index) => {
    const stored = await index.get(document, { start: flags.start, end: flags.end });
    if (out.json || !flags.raw) return out.result(stored, showDocument);
    const { encodeBytes } = await import('@suffixmill/query');
    await out.raw(typeof stored.text === 'string' ? encodeBytes(stored.text) : `${stored.text.join(' ')}\n`);
  });
}

function showDocument({ document, name, length, text, fields }: StoredDocument): string[] {
  return [
    `${colour('magenta', harmless(name))}  ${colour('dim', `document ${document}, ${plural(length, 'symbol')}`)}`,
    ...(fields ? [colour('dim', harmless(JSON.stringify(fields)))] : []),
    typeof text === 'string' ? spellStrayBytes(harmlessLines(text.replace(/\n$/, ''))) : text.join(' '),
  ];
}
