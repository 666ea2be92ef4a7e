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
