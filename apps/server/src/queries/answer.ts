import type { AnswerOf, QuestionName, RequestOf } from '@suffixmill/client/schemas';
import { SuffixmillError } from '@suffixmill/core';
import { addToSummary, emptySummary, type Index, type QueryMatches, typedPattern } from '@suffixmill/query';
import { Allowance } from './allowance.ts';
import type { Question, ThreadSettings } from './query-pool.ts';

/** The server's share of the machine, for a question about the whole corpus. */
type Resources = { threads: 1; memory: number };

type Answerer<Name extends QuestionName> = (
  index: Index,
  request: RequestOf<Name>,
  allowance: Allowance,
  resources: Resources,
) => Promise<AnswerOf<Name>>;

const ANSWERERS: { [Name in QuestionName]: Answerer<Name> } = {
  count: (index, { q, ...options }, allowance) => index.counts(allowance.spend(q), options),

  async search(index, { q, limit, ...options }, allowance) {
    const result = await index.search(q, { ...options, limit: allowance.limit(limit) });
    allowance.spend(result.hits);
    return result;
  },

  async docs(index, { q, all = [], any, none, limit, ...options }, allowance) {
    const isPlain = q !== undefined && all.length === 0 && !any && !none;
    const query = isPlain ? q : { all: q === undefined ? all : [q, ...all], any, none };
    const result = await index.docs(query, { ...options, limit: allowance.limit(limit) });
    allowance.spend(result.documents);
    return result;
  },

  get: (index, { document, start = 0, end }, allowance) =>
    index.get(document, { start, end: allowance.end(start, end) }),

  async next(index, { q, limit = 0, ...options }, allowance) {
    const result = await index.next(q, { ...options, limit: allowance.limit(limit) });
    allowance.spend(result.next);
    return result;
  },

  tree: (index, { limit, ...options }, allowance) =>
    index.tree({ ...options, limit: allowance.atMost(limit) }),

  async repeats(index, { limit, ...options }, allowance, resources) {
    const result = await index.repeats({ ...options, ...resources, limit: allowance.limit(limit) });
    allowance.spend(result.repeats);
    return result;
  },

  common: (index, options, _, resources) => index.common({ ...options, ...resources }),

  stats: (index, _options, _, resources) => index.stats(resources),

  async match(index, { q, queries: named = [], limit = 0, ...options }, allowance, { memory }) {
    const asked = allowance.spend(q === undefined ? named : [{ text: q }, ...named]);
    const queries: QueryMatches[] = [];
    const summary = emptySummary();
    for await (const query of index.eachMatch(asked, { ...options, memory, limit: allowance.limit(limit) })) {
      allowance.spend(query.matches);
      addToSummary(summary, query);
      queries.push(query);
    }
    return { queries, summary };
  },
};

/** The JSON that the command line would print, unless it is more than one answer may hold. */
export async function answer(index: Index, question: Question, settings: ThreadSettings): Promise<string> {
  const { name, request } = question;
  if (question.isTyped && question.files.kind === 'tokens') readTokenIds(request);
  if (name === 'match' && request.q === undefined && !request.queries) {
    throw new SuffixmillError('invalid_argument', 'give the text to match as "q", or several as "queries".');
  }
  const allowance = new Allowance(settings.maxResults);
  const answerer = ANSWERERS[name] as Answerer<QuestionName>;
  return allowance.toJson(await answerer(index, request, allowance, { threads: 1, memory: settings.memory }));
}

function readTokenIds(request: Record<string, unknown>): void {
  const read = (typed: string) => typedPattern(typed, 'tokens');
  for (const field of ['q', 'all', 'any', 'none', 'prefix']) {
    const value = request[field];
    if (typeof value === 'string') request[field] = read(value);
    else if (Array.isArray(value)) request[field] = value.map(read);
  }
}
