/** A user's program. It is compiled strictly against the installed package alone, and then run. */
import { type BuildResult, buildIndex, openIndex, SuffixmillError } from 'suffixmill';
import { createClient } from 'suffixmill/client';
import { SuffixTree, suffixArray } from 'suffixmill/core';

const built: BuildResult = await buildIndex(['corpus.jsonl.gz'], { out: 'library.idx', threads: 2 });
const index = await openIndex('library.idx');
const count: number = await index.count('suffix tree');
const { longestRepeat } = await index.stats({ threads: 2 });
await index.close();

// @ts-expect-error: `out` is required. Types that had decayed to `any` would let this pass.
const refusal = await buildIndex(['corpus.jsonl.gz'], {}).catch((error: unknown) => error);

console.log(
  JSON.stringify({
    id: built.id,
    count,
    longestRepeat,
    refusal: refusal instanceof SuffixmillError && refusal.code,
    suffixes: [...suffixArray('banana')],
    inMemory: SuffixTree.from('banana').count('ana'),
    client: typeof createClient,
  }),
);
