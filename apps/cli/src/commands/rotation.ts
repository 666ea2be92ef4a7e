import { quoteText } from '../ask/show-text.ts';
import { type TextFlags, withTexts } from '../flags/texts.ts';
import { command, run } from '../frame/command.ts';
import { fields } from '../terminal/table.ts';

const declaration = command(
  'rotation',
  'find the least rotation of a circular text',
  'rotation --text banana',
  'rotation plasmid.fasta --json',
);

export const rotationCommand = withTexts(declaration, 'one').action(
  run(async ({ out }, input: string | undefined, flags: TextFlags) => {
    const { readOneText } = await import('../one-text/read-texts.ts');
    const { rotationOf } = await import('../one-text/answers.ts');
    const rotation = rotationOf(await readOneText(input, flags, out));
    await out.result(rotation, ({ offset, text }) => fields({ offset, text: quoteText(text) }));
  }),
);
