import type { Format, ListOptions, ReadOptions } from '@suffixmill/corpus';
import { type Command, Option } from 'commander';
import { collect, wholeNumber } from './values.ts';

export type InputFlags = ReadOptions & ListOptions;

/** Importing the list would load the readers at every start; the type keeps this one complete. */
const FORMATS: Record<Format, true> = {
  auto: true,
  text: true,
  lines: true,
  jsonl: true,
  json: true,
  csv: true,
  parquet: true,
  fasta: true,
  fastq: true,
  binary: true,
  tokens16: true,
  tokens32: true,
};

/** Declares the flags that say how files become documents. */
export function withInputFlags(command: Command): Command {
  const options = [
    new Option('--format <format>', 'how inputs are cut into documents').choices(Object.keys(FORMATS)),
    new Option('--field <path>', 'the field or column that holds the text, such as body or meta.body'),
    new Option('--id-field <path>', 'the field or column that names a document'),
    new Option('--encoding <name>', 'the character encoding, such as utf-8, utf-16le or windows-1251'),
    new Option('--delimiter <character>', 'what separates the columns of a table, such as ";" or tab'),
    new Option('--end-token <id>', 'the id that ends a document in a raw token file').argParser(
      wholeNumber(0, 2 ** 32 - 1),
    ),
    new Option('--include <pattern>', 'in folders, read only files that match (repeatable)').argParser(
      collect,
    ),
    new Option('--exclude <pattern>', 'in folders, leave out what matches (repeatable)').argParser(collect),
    new Option('--skip-invalid', 'leave broken records out, and report them'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading inputs:'));
  return command;
}

/** The input flags alone, out of all that a command was given. The library takes them under the same names. */
export function inputOptions(flags: InputFlags): InputFlags {
  const { format, field, idField, encoding, delimiter, endToken, include, exclude, skipInvalid } = flags;
  return { format, field, idField, encoding, delimiter, endToken, include, exclude, skipInvalid };
}
