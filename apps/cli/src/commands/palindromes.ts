import { quoteText } from '../ask/show-text.ts';
import { type TextFlags, withTexts } from '../flags/texts.ts';
import { command, run } from '../frame/command.ts';
import { fields } from '../terminal/table.ts';

const declaration = command(
  'palindromes',
  'find the longest palindrome, and count them all',
  'palindromes --text banana',
  'palindromes book.txt',
);

export const palindromesCommand = withTexts(declaration, 'one').action(
  run(async ({ out }, input: string | undefined, flags: TextFlags) => {
    const { readOneText } = await import('../one-text/read-texts.ts');
    const { palindromesOf } = await import('../one-text/answers.ts');
    const result = palindromesOf(await readOneText(input, flags, out));
    await out.result(result, ({ text, ...numbers }) => fields({ longest: quoteText(text), ...numbers }));
  }),
);
