import { SuffixmillError } from '@suffixmill/core';
import { namedEncoding } from './encoding/names.ts';

/** Every way to cut an input into documents. `auto` chooses by each input's name and first bytes. */
export const FORMATS = [
  'auto',
  'text',
  'lines',
  'jsonl',
  'json',
  'csv',
  'parquet',
  'fasta',
  'fastq',
  'binary',
  'tokens16',
  'tokens32',
] as const;

export type Format = (typeof FORMATS)[number];

/** How sources become documents. It is plain data, so it can travel in a job. */
export interface ReadOptions {
  /** Default: `auto`. */
  format?: Format;
  /** The field or column that holds the text, or a dotted path to it. Default: `text`, else the only candidate. */
  field?: string;
  /** The field that names a document. Default: `id` or the like, else the file and line. */
  idField?: string;
  /** The inputs' character encoding. Default: recognised for each input. */
  encoding?: string;
  /** The character between a table's columns, or `tab`. Default: recognised for each table. */
  delimiter?: string;
  /** The id that ends a document in a raw token file. Default: each file is one document. */
  endToken?: number;
  /** Leave broken records out and count them, where the default is to fail. */
  skipInvalid?: boolean;
}

/** Which files of a folder are read. A pattern with no slash matches a name at any depth. */
export interface ListOptions {
  include?: readonly string[];
  exclude?: readonly string[];
}

/** Refuses options that are wrong whatever the input. */
export async function checkReadOptions(options: ReadOptions): Promise<void> {
  const { format = 'auto', field, idField, encoding, delimiter, endToken } = options;
  const refuse = (message: string): never => {
    throw new SuffixmillError('invalid_argument', message);
  };
  if (!FORMATS.includes(format)) refuse(`there is no format "${format}". Choose from ${FORMATS.join(', ')}.`);
  if (field === '' || idField === '') refuse('the name of a field cannot be empty.');
  if (delimiter !== undefined && !/^([^"\r\n]|tab|\\t)$/u.test(delimiter)) {
    refuse(`--delimiter takes one character, or the word tab, and not ${JSON.stringify(delimiter)}.`);
  }
  if (endToken !== undefined) {
    if (format !== 'tokens16' && format !== 'tokens32')
      refuse('--end-token needs --format tokens16 or tokens32.');
    const largest = format === 'tokens16' ? 2 ** 16 - 1 : 2 ** 32 - 1;
    if (!Number.isInteger(endToken) || endToken < 0 || endToken > largest) {
      refuse(`--end-token must be a whole number from 0 to ${largest} for ${format}.`);
    }
  }
  if (encoding !== undefined) await namedEncoding(encoding);
}
