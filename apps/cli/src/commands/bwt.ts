import { withTexts } from '../flags/texts.ts';
import { parseCount, parseOutput } from '../flags/values.ts';
import { command, run } from '../frame/command.ts';
import type { TransformFlags } from '../one-text/transform.ts';

const declaration = command(
  'bwt',
  'make or undo the Burrows-Wheeler transform',
  'bwt --text banana',
  'bwt --text nnbaaa --inverse --index 3',
  'bwt book.txt --out book.bwt',
);

export const bwtCommand = withTexts(declaration, 'one')
  .option('--inverse', 'undo the transform')
  .option('--index <n>', 'with --inverse, the row of the original text', parseCount)
  .option('--out <file>', 'write the text as it is to a file, or - for standard output', parseOutput)
  .action(
    run(async ({ out }, input: string | undefined, flags: TransformFlags) => {
      const { transform } = await import('../one-text/transform.ts');
      await transform(out, input, flags);
    }),
  );
