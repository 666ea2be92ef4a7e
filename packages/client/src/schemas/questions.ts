import { z } from 'zod';
import * as answers from './answers.ts';
import { positive, version, whole } from './values.ts';

const pattern = z
  .union([z.string(), z.array(whole.max(2 ** 32 - 1))], 'expected one string, or one array of token ids')
  .describe('Text, or token ids');
const patterns = z.array(pattern);
const flag = (meaning: string) => z.boolean().optional().describe(meaning);

const bothStrands = flag('Also finds the reverse complement, in nucleotide data');
const variants = { ignoreCase: flag('Also finds every other casing'), bothStrands };
const limit = whole.optional().describe("The most results. 0 means all, which fails past the server's cap");
const page = { limit, skip: whole.optional().describe('How many results to pass over first') };
const textLimit = whole.optional().describe('Cuts each returned text to this many symbols');

const request = <Shape extends z.ZodRawShape>(shape: Shape) => z.strictObject({ ...shape, version });

/** Every question that an index answers. Each is a route, whose query string or JSON body is its `request`. */
export const QUESTIONS = {
  count: {
    summary: 'Count the occurrences of each pattern',
    request: request({ q: patterns.min(1), ...variants }),
    answer: answers.countResult,
  },
  search: {
    summary: 'List occurrences in context, by document and offset',
    request: request({ q: pattern, context: whole.optional(), ...variants, ...page }),
    answer: answers.searchResult,
  },
  docs: {
    summary: 'List the documents that hold `q`, every one of `all`, one of `any` and none of `none`',
    request: request({
      q: pattern.optional(),
      all: patterns.optional(),
      any: patterns.optional(),
      none: patterns.optional(),
      ...variants,
      ...page,
    }),
    answer: answers.docsResult,
  },
  get: {
    summary: 'Fetch a document by its number, or a range of it',
    request: request({ document: whole, start: whole.optional(), end: whole.optional() }),
    answer: answers.storedDocument,
  },
  next: {
    summary: 'Count what follows a pattern',
    request: request({ q: pattern, backoff: flag('Uses the longest suffix of `q` that occurs'), limit }),
    answer: answers.nextResult,
  },
  tree: {
    summary: "Show a part of one shard's suffix tree",
    request: request({
      shard: whole.optional(),
      prefix: pattern.optional(),
      node: z.string().optional().describe('The `id` of a node in an earlier answer, in place of a prefix'),
      depth: whole.optional().describe('The most levels'),
      limit: whole.optional().describe('The most nodes'),
      branches: whole.optional().describe("The most of one node's children; the commonest are kept"),
      skip: whole.optional().describe("How many of the top node's commonest children to leave out"),
      labelLength: whole.optional().describe('The most symbols of an edge'),
    }),
    answer: answers.treeResult,
  },
  repeats: {
    summary: 'List maximal repeats',
    request: request({
      minLength: positive.optional(),
      minCount: positive.optional(),
      by: z.enum(['length', 'count']).optional(),
      limit,
      textLimit,
    }),
    answer: answers.repeatsResult,
  },
  common: {
    summary: 'Find the longest string that `minDocs` documents share',
    request: request({ minDocs: positive.optional(), textLimit }),
    answer: answers.commonResult,
  },
  stats: {
    summary: 'Count distinct substrings, and measure the longest repeat',
    request: request({}),
    answer: answers.statsResult,
  },
  match: {
    summary: 'Find the parts of `q`, or of each of `queries`, that occur in the corpus',
    request: request({
      q: pattern.optional(),
      queries: z.array(z.strictObject({ name: z.string().optional(), text: pattern })).optional(),
      minLength: positive,
      all: flag('Every maximal exact match, not one place for each longest match'),
      bothStrands,
      limit: whole.optional().describe('The most matches to list for each query'),
    }),
    answer: answers.matchResult,
  },
};

export type QuestionName = keyof typeof QUESTIONS;
export type RequestOf<Name extends QuestionName> = z.output<(typeof QUESTIONS)[Name]['request']>;
export type AnswerOf<Name extends QuestionName> = z.output<(typeof QUESTIONS)[Name]['answer']>;
