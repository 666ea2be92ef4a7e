import { DocumentFinder, type LeafRange, SuffixmillError } from '@suffixmill/core';
import type { Shard } from '@suffixmill/format';
import { pageOptions } from '../check-options.ts';
import type { OpenedIndex } from '../opened-index.ts';
import { sum } from '../sum.ts';
import type { DocsOptions, DocsQuery, DocsResult, ListedDocument, Pattern } from '../types.ts';
import { patternCount } from './count.ts';
import { DocumentSet } from './document-set.ts';
import { type Locator, locatorOf } from './occurrences.ts';
import { visitFirstLeaves } from './pyramids.ts';
import { sizeOf } from './suffixes.ts';

/** A search among the documents' ends on disk costs about as much as putting this many in a DocumentFinder. */
const SEARCH_COST = 16;

/** A result whose documents' names are read as they are asked for. */
export type LazyDocs = Omit<DocsResult, 'documents'> & { documents: Iterable<ListedDocument> };

type Conditions = Record<keyof DocsQuery, Locator[]>;

export function docs(index: OpenedIndex, query: Pattern | DocsQuery, options: DocsOptions): LazyDocs {
  const { all, any, none } = toConditions(query);
  const page = pageOptions(options);
  const locators = (patterns: readonly Pattern[]) =>
    patterns.map((pattern) => locatorOf(index, pattern, options));
  const conditions = { all: locators(all), any: locators(any), none: locators(none) };
  const sets = index.manifest.shards.map((_, shard) => select(index.shard(shard), shard, conditions));

  function* documents(): Generator<ListedDocument> {
    let rank = 0;
    for (const [shard, set] of sets.entries()) {
      for (const local of set) {
        if (rank >= page.skip + page.limit) return;
        if (rank++ < page.skip) continue;
        yield { document: index.firstDocuments[shard] + local, name: index.shard(shard).name(local) };
      }
    }
  }

  const count = sum(sets, (set) => set.size);
  const wanted = count === 0 ? [...all, ...any] : [];
  const otherForm = wanted.map((pattern) => patternCount(index, pattern, options).otherForm).find(Boolean);
  return { count, documents: documents(), ...(otherForm && { otherForm }) };
}

function toConditions(query: Pattern | DocsQuery): Required<DocsQuery> {
  if (typeof query !== 'object' || query === null || 'length' in query)
    return { all: [query], any: [], none: [] };
  const { all = [], any = [], none = [] } = query;
  if (![all, any, none].every(Array.isArray)) {
    throw new SuffixmillError('invalid_argument', 'each of all, any and none is an array of patterns.');
  }
  if (all.length + any.length + none.length === 0) {
    throw new SuffixmillError('invalid_argument', 'no pattern was given. Give at least one.');
  }
  return { all, any, none };
}

function select(shard: Shard, number: number, { all, any, none }: Conditions): DocumentSet {
  const lociOf = (locators: Locator[]) => locators.flatMap((locate) => locate(number));
  const required = all.map((locate) => locate(number));
  if (any.length > 0) required.push(lociOf(any));
  if (required.some((loci) => loci.length === 0)) return new DocumentSet(0);
  const selected = DocumentSet.full(shard.documents);
  for (const loci of required) selected.keep(documentsOf(shard, loci));
  if (none.length > 0) selected.remove(documentsOf(shard, lociOf(none)));
  return selected;
}

function documentsOf(shard: Shard, loci: LeafRange[]): DocumentSet {
  const found = new DocumentSet(shard.documents);
  let finder: Pick<Shard, 'documentAt'> = shard;
  let searches = 0;
  for (const locus of loci) {
    visitFirstLeaves(shard, locus, (run) => {
      searches += sizeOf(run);
      if (finder === shard && searches * SEARCH_COST > shard.documents) {
        finder = new DocumentFinder(shard.documentEnds.read());
      }
      for (let leaf = run.start; leaf < run.end; leaf++)
        found.add(finder.documentAt(shard.suffixArray.get(leaf)));
    });
  }
  return found;
}
