import { z } from 'zod';
import { whole } from './values.ts';

const text = z.union([z.string(), z.array(whole)]).describe('A string, or token ids from a token index');
const fields = z.record(z.string(), z.unknown()).optional().describe("The document's other fields");
const strand = z.enum(['+', '-']).optional();

const otherForm = z
  .object({ form: z.enum(['NFC', 'NFD']), pattern: z.string(), count: whole })
  .optional()
  .describe('The pattern is absent, but is present in this Unicode normal form');

export const countResult = z.object({
  counts: z.array(z.object({ pattern: text, count: whole, otherForm })),
});

export const searchResult = z.object({
  count: whole.describe('All occurrences, not only this page'),
  hits: z.array(
    z.object({
      document: whole,
      name: z.string(),
      offset: whole,
      before: text,
      match: text,
      after: text,
      strand,
      fields,
    }),
  ),
  otherForm,
});

export const docsResult = z.object({
  count: whole.describe('All such documents, not only this page'),
  documents: z.array(z.object({ document: whole, name: z.string() })),
  otherForm,
});

export const storedDocument = z.object({
  document: whole,
  name: z.string(),
  length: whole.describe('Of the whole document'),
  offset: whole.describe('Where `text` starts in the document'),
  text,
  fields,
});

export const nextResult = z.object({
  context: text,
  count: whole,
  next: z.array(
    z.object({
      symbol: z.union([z.string(), whole]).nullable().describe("null at a document's end"),
      count: whole,
    }),
  ),
  otherForm,
});

const treeNode = z
  .object({
    id: z.string(),
    label: text,
    truncated: z.boolean().describe('The edge is longer than its label'),
    depth: whole,
    count: whole.describe('The leaves below'),
    document: whole,
    offset: whole,
    ends: z.boolean().describe('Nothing lies below'),
    hidden: whole.describe('The leaves under the children that the limits left out'),
    get children() {
      return z.array(treeNode);
    },
  })
  .meta({ id: 'TreeNode' });

export const treeResult = z.object({ root: treeNode, nodes: whole, shard: whole, shards: whole });

export const repeatsResult = z.object({
  repeats: z.array(z.object({ text, length: whole, count: whole, documents: whole })),
});

export const commonResult = z.object({ text, length: whole, documents: whole });

export const statsResult = z.object({
  documents: whole,
  symbols: whole,
  distinctSubstrings: z.string().describe('A decimal number, which may pass 2^53'),
  longestRepeat: whole,
});

export const matchResult = z.object({
  queries: z.array(
    z.object({
      name: z.string(),
      length: whole,
      covered: whole,
      matches: z.array(
        z.object({ queryOffset: whole, length: whole, document: whole, offset: whole, strand }),
      ),
      truncated: z.literal(true).optional().describe('Some matches were left out; `covered` is still exact'),
    }),
  ),
  summary: z.object({ queries: whole, matched: whole, contained: whole, symbols: whole, covered: whole }),
});
