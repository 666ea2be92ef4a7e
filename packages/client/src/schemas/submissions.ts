import { FORMATS } from '@suffixmill/corpus';
import { z } from 'zod';
import { positive, whole } from './values.ts';

const word = (meaning: string) => z.string().max(1000).optional().describe(meaning);

export const idempotencyKey = word("A repeated request with the same key gets the first one's job");

export const jobOptions = z.strictObject({
  name: z.string().describe('What the index is published as'),
  format: z.enum(FORMATS).optional().describe('How files are cut into documents'),
  field: word('The field or column that holds the text'),
  idField: word('The field or column that names a document'),
  encoding: word("The files' character encoding"),
  delimiter: word("What separates a table's columns"),
  endToken: whole.optional().describe('The id that ends a document in a raw token file'),
  skipInvalid: z.boolean().optional().describe('Leaves broken records out, and reports them'),
  shardSize: positive.optional().describe('Bytes of text in one shard'),
  algorithm: z.enum(['dc3', 'sais']).optional(),
});

export const documentsRequest = jobOptions.extend({
  documents: z.array(z.strictObject({ name: z.string().optional(), text: z.string() })),
});

export const uploadForm = jobOptions.extend({ file: z.array(z.file()) });

export const dedupRequest = z.strictObject({
  minLength: positive,
  keep: z.enum(['first', 'none']).optional().describe('Which copy stays. Default: first'),
  cut: z.enum(['characters', 'words', 'lines']).optional().describe('Each cut shrinks to whole units'),
  ranges: z.boolean().optional().describe('Writes the ranges to remove, in place of the documents'),
});
