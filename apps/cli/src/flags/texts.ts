import type { Command } from 'commander';
import { type InputFlags, withInputFlags } from './inputs.ts';
import { collect } from './values.ts';

export interface TextFlags extends InputFlags {
  text?: string[];
}

/** Declares the two ways to give a text that is worked on in memory: as input, or on the command line. */
export function withTexts(command: Command, count: 'one' | 'several'): Command {
  const [term, inputs, text] =
    count === 'one'
      ? ['[input]', 'a file of one document, or - for standard input', 'the text itself']
      : ['[input...]', 'files and folders, or - for standard input', 'a document itself (repeatable)'];
  return withInputFlags(command.argument(term, inputs).option('--text <string>', text, collect));
}
