import { Option } from 'commander';
import { withHexFlag } from '../ask/patterns.ts';
import { withIndex } from '../flags/index-location.ts';
import { collect, parseCount, parseOutput, wholeNumber } from '../flags/values.ts';
import { command, run } from '../frame/command.ts';
import type { TreeFlags } from '../one-text/draw.ts';

const declaration = command(
  'tree',
  'draw the suffix tree of a text, or a part of that of an index',
  'tree --text banana',
  'tree corpus.idx --prefix "to be" --depth 2',
  'tree corpus.idx --prefix the --out the.svg',
);

export const treeCommand = withHexFlag(withIndex(declaration, '[index]'))
  .addOption(
    new Option('--text <string>', 'a document to draw, in place of an index (repeatable)')
      .argParser(collect)
      .conflicts(['shard', 'hex']),
  )
  .option('--prefix <pattern>', 'draw what lies under this text, or these token ids')
  .option('--node <id>', 'draw what lies under the node with this id in earlier JSON')
  .option('--shard <n>', 'which shard, from 0 (default: the first that holds the prefix)', parseCount)
  .option('--depth <n>', 'the most levels, up to 200 (default: 200)', wholeNumber(0, 200))
  .option('--limit <n>', 'the most nodes, up to 100000 (default: 200)', wholeNumber(0, 100_000))
  .option('--branches <n>', 'the most children of a node (default: all if the tree fits, else 8)', parseCount)
  .option('--skip <n>', "leave out so many of the top node's commonest children", parseCount)
  .option('--label-length <n>', 'the most symbols of an edge, up to 200 (default: 32)', wholeNumber(0, 200))
  .addOption(
    new Option('--format <format>', "what to draw (default: by --out's extension, else text)").choices([
      'text',
      'svg',
      'dot',
      'json',
    ]),
  )
  .option('--out <file>', 'write the drawing to a file', parseOutput)
  .action(
    run(async ({ out }, index: string | undefined, flags: TreeFlags) => {
      const { draw } = await import('../one-text/draw.ts');
      await draw(out, index, flags);
    }),
  );
