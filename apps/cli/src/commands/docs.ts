import { type PageFlags, pageFooter, withPageFlags } from '../ask/paging.ts';
import { type PatternFlags, patternOptions, patternReader, withPatternFlags } from '../ask/patterns.ts';
import { describeOtherForm } from '../ask/show-text.ts';
import { isLocal, withOpenedIndex } from '../ask/with-opened-index.ts';
import { withIndex } from '../flags/index-location.ts';
import { collect } from '../flags/values.ts';
import { type Context, command, run } from '../frame/command.ts';
import { colour } from '../terminal/colour.ts';
import { harmless } from '../terminal/harmless.ts';

interface DocsFlags extends PatternFlags, PageFlags {
  all?: string[];
  any?: string[];
  none?: string[];
}

const declaration = command(
  'docs',
  'list the documents that hold a pattern, or all, any or none of several',
  'docs corpus.idx "to be"',
  'docs code.idx mutex_lock --any kmalloc --any vmalloc --none mutex_unlock',
);

export const docsCommand = withPageFlags(withPatternFlags(withIndex(declaration)), 'documents')
  .argument('[pattern...]', 'a document must hold every one of these')
  .option('--all <pattern>', 'the same as an argument (repeatable)', collect)
  .option('--any <pattern>', 'it must hold at least one of these (repeatable)', collect)
  .option('--none <pattern>', 'it must hold none of these (repeatable)', collect)
  .action(run(docs));

async function docs({ out }: Context, argument: string, typed: string[], flags: DocsFlags): Promise<void> {
  await withOpenedIndex(argument, flags, async (index) => {
    const read = await patternReader(index, flags);
    const { skip, limit, all = [], any = [], none = [] } = flags;
    const query = { all: [...typed, ...all].map(read), any: any.map(read), none: none.map(read) };
    const options = { ...patternOptions(flags), skip, limit };
    // Streaming selects the documents a second time, so it is kept for a list that has no bound.
    const streams = limit === 0 && isLocal(index);
    const { documents, ...head } = await index.docs(query, streams ? { ...options, limit: 1 } : options);
    const width = String((await index.info()).documents).length;
    await out.list({
      head,
      field: 'documents',
      items: streams ? index.eachDocument(query, options) : documents,
      line: ({ document, name }) => `${colour('green', String(document).padStart(width))}  ${harmless(name)}`,
      footer: (shown) => [
        pageFooter('document', head.count, skip, shown),
        ...(head.otherForm ? [describeOtherForm(head.otherForm)] : []),
      ],
    });
  });
}
