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

/** How many results a list holds if no limit is given, as everywhere else. */
const PAGE = 20;

const ANSWERERS: { [Name in QuestionName]: Answerer<Name> } = {
  count: (index, { q, ...options }, allowance) => index.counts(allowance.spend(q), options),

  async search(index, { q, limit = PAGE, context, ...options }, allowance) {
    const [{ count, otherForm }] = (await index.counts([q], options)).counts;
    const each = index.eachHit(q, {
      ...options,
      limit: allowance.limit(limit),
      context: context && allowance.symbols(context),
    });
    const hits = await allowance.gather(
      each,
      ({ before, match, after }) => before.length + match.length + after.length,
    );
    return { count, hits, otherForm };
  },

  async docs(index, { q, all = [], any, none, limit = PAGE, ...options }, allowance) {
    const isPlain = q !== undefined && all.length === 0 && !any && !none;
    const query = isPlain ? q : { all: q === undefined ? all : [q, ...all], any, none };
    const result = await index.docs(query, { ...options, limit: allowance.limit(limit) });
    allowance.spend(result.documents);
    return result;
  },

  get: (index, { document, start = 0, end = Infinity }, allowance) =>
    index.get(document, { start, end: start + allowance.symbols(end - start) }),

  async next(index, { q, limit = 0, ...options }, allowance) {
    const result = await index.next(q, { ...options, limit: allowance.limit(limit) });
    allowance.spend(result.next);
    return result;
  },

  tree: (index, { limit, labelLength, ...options }, allowance) =>
    index.tree({ ...options, ...allowance.picture(limit, labelLength) }),

  async repeats(index, { limit = PAGE, textLimit, ...options }, allowance, resources) {
    const limits = { limit: allowance.limit(limit), textLimit: allowance.symbols(textLimit || undefined) };
    const each = index.eachRepeat({ ...options, ...resources, ...limits });
    return { repeats: await allowance.gather(each, ({ text }) => text.length) };
  },

  common: (index, { minDocs, textLimit }, allowance, resources) =>
    index.common({ minDocs, ...resources, textLimit: allowance.symbols(textLimit || undefined) }),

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
