import type { Hit } from '@suffixmill/query';
import type { Command } from 'commander';
import { type PageFlags, pageFooter, withPageFlags } from '../ask/paging.ts';
import { type PatternFlags, patternOptions, patternReader, withPatternFlags } from '../ask/patterns.ts';
import { describeOtherForm, showInContext } from '../ask/show-text.ts';
import { isLocal, withOpenedIndex } from '../ask/with-opened-index.ts';
import { withIndex } from '../flags/index-location.ts';
import { parseCount } from '../flags/values.ts';
import { type Context, command, run } from '../frame/command.ts';
import { colour } from '../terminal/colour.ts';
import { harmless } from '../terminal/harmless.ts';
import { formatCount } from '../terminal/quantities.ts';
import { clip, lineWidth } from '../terminal/width.ts';

/** A document's fields are cut to this many characters for people. `--json` has them whole. */
const FIELDS_LENGTH = 120;

/** The columns of a hit's offset. */
const PLACE_WIDTH = 11;
const LEAST_CONTEXT = 10;

interface SearchFlags extends PatternFlags, PageFlags {
  context: number;
}

const declaration = command(
  'search',
  'list the occurrences of a pattern, in context',
  'search corpus.idx "to be"',
  'search corpus.idx "to be" --skip 20 --context 100',
  'search genome.idx GATTACA --both-strands --limit 0 --json',
);

export const searchCommand = withPageFlags(withPatternFlags(withIndex(declaration)), 'hits')
  .argument('<pattern>', 'text, or token ids apart by commas or spaces')
  .option('--context <n>', 'symbols to show on each side of a hit', parseCount, 40)
  .action(run(search));

async function search(
  { out }: Context,
  argument: string,
  typed: string,
  flags: SearchFlags,
  self: Command,
): Promise<void> {
  // On a terminal each hit keeps to one line, unless --context says how much to show.
  const fits = !out.json && self.getOptionValueSource('context') === 'default';
  const context = fits ? Math.min(flags.context, roomBeside(typed)) : flags.context;
  await withOpenedIndex(argument, flags, async (index) => {
    const pattern = (await patternReader(index, flags))(typed);
    const { skip, limit } = flags;
    const options = { ...patternOptions(flags), skip, limit, context };
    const { hits, ...head } = await index.search(
      pattern,
      isLocal(index) ? { ...options, skip: 0, limit: 1 } : options,
    );
    let latest: number | undefined;
    await out.list({
      head,
      field: 'hits',
      items: isLocal(index) ? index.eachHit(pattern, options) : hits,
      line(hit) {
        const heading = hit.document === latest ? [] : [clip(showDocument(hit))];
        latest = hit.document;
        return [...heading, fits ? clip(showHit(hit)) : showHit(hit)];
      },
      footer: (shown) => [
        pageFooter('hit', head.count, skip, shown),
        ...(head.otherForm ? [describeOtherForm(head.otherForm)] : []),
      ],
    });
  });
}

/** What a line has left for each side of a match, beside the offset, the strand and the brackets. */
function roomBeside(typed: string): number {
  return Math.max(LEAST_CONTEXT, Math.floor((lineWidth - PLACE_WIDTH - ' +  []'.length - typed.length) / 2));
}

function showDocument({ document, name, fields }: Hit): string {
  const json = fields ? `  ${JSON.stringify(fields)}` : '';
  const cut = json.length > FIELDS_LENGTH ? `${json.slice(0, FIELDS_LENGTH).replace(/\p{Cs}$/u, '')}…` : json;
  return `${colour('magenta', harmless(name))}  ${colour('dim', `document ${document}${harmless(cut)}`)}`;
}

function showHit(hit: Hit): string {
  const place = formatCount(hit.offset).padStart(PLACE_WIDTH) + (hit.strand ? ` ${hit.strand}` : '');
  return `${colour('green', place)}  ${showInContext(hit)}`;
}
