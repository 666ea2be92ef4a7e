import { constants } from 'node:buffer';
import { SuffixmillError, type Symbols } from '@suffixmill/core';
import { choiceOption, limitOption, wholeOption } from '../../check-options.ts';
import type { OpenedIndex } from '../../opened-index.ts';
import type {
  CommonOptions,
  CommonResult,
  Repeat,
  RepeatsOptions,
  RepeatsResult,
  Text,
  TextLimitOptions,
} from '../../types.ts';
import type { TunedOptions } from '../run/budget.ts';
import { loadWholeCorpus } from '../run/whole-corpus.ts';
import { BYTES_A_NODE } from './open-nodes.ts';
import { BYTES_A_ROW, mergeRows, ROW, type RowOrder } from './ranking.ts';
import type { RepeatSearch } from './repeat-finder.ts';

const ORDERS: Record<'length' | 'count' | 'common', RowOrder> = {
  length: [ROW.length, ROW.count, ROW.earliness],
  count: [ROW.count, ROW.length, ROW.earliness],
  common: [ROW.length, ROW.earliness, ROW.documents],
};

/** The least that a thread is given for its path through the tree and its best repeats. */
const LEAST_WORKSPACE = 2 ** 23;

export async function repeats(
  index: OpenedIndex,
  options: RepeatsOptions & TunedOptions = {},
): Promise<RepeatsResult> {
  const found: Repeat[] = [];
  for await (const repeat of eachRepeat(index, options)) found.push(repeat);
  return { repeats: found };
}

/** The maximal repeats, best first. Ties go to the longer or commoner, and then to the first in suffix order. */
export async function* eachRepeat(
  index: OpenedIndex,
  options: RepeatsOptions & TunedOptions = {},
): AsyncGenerator<Repeat> {
  const { minLength = 1, minCount = 2, by = 'length', limit = 20 } = options;
  const wanted = {
    minLength: wholeOption('minLength', minLength, 1),
    minCount: wholeOption('minCount', minCount, 2),
    minDocuments: 1,
    order: ORDERS[choiceOption('by', by, ['length', 'count'])],
    limit: limitOption(limit),
  };
  yield* findRepeats(index, 'repeats', wanted, options);
}

/** The longest string in `minDocs` documents. It is a maximal repeat, unless one document is enough. */
export async function common(
  index: OpenedIndex,
  options: CommonOptions & TunedOptions = {},
): Promise<CommonResult> {
  // That is its name in `suffixmill/core`. Passed over, it would give the answer for all documents.
  if ('minDocuments' in options) {
    throw new SuffixmillError('invalid_argument', 'common takes minDocs, not minDocuments.');
  }
  const minDocuments = wholeOption('minDocs', options.minDocs ?? Math.max(index.manifest.documents, 1), 1);
  const wanted = { minLength: 1, minCount: minDocuments, minDocuments, order: ORDERS.common, limit: 1 };
  for await (const { text, length, documents } of findRepeats(index, 'common', wanted, options)) {
    return { text, length, documents };
  }
  return { text: index.alphabet.spell(new Uint8Array()), length: 0, documents: 0 };
}

/** If more repeats are wanted than fit in memory, the corpus is read again for each further page of them. */
async function* findRepeats(
  index: OpenedIndex,
  name: string,
  wanted: Omit<RepeatSearch, 'after' | 'mostOpenNodes'>,
  options: TextLimitOptions & TunedOptions,
): AsyncGenerator<Repeat> {
  const textLimit = wholeOption('textLimit', options.textLimit ?? 0) || Number.POSITIVE_INFINITY;
  const latestLeaves = 8 * index.manifest.documents;
  const corpus = await loadWholeCorpus(index, { name, threadBytes: latestLeaves + LEAST_WORKSPACE }, options);
  const { scanner, placements, rules, meter } = corpus;
  const workspace = corpus.workspace - latestLeaves;
  const page = Math.min(wanted.limit, corpus.longestPage, Math.floor(workspace / 2 / BYTES_A_ROW));
  const mostOpenNodes = (workspace - page * BYTES_A_ROW) / BYTES_A_NODE;
  const texts = placements.map((placement) => scanner.arrays(placement).text);
  try {
    let after: Float64Array | undefined;
    for (let left = wanted.limit; left > 0; left -= page) {
      const search = { ...wanted, limit: Math.min(page, left), after, mostOpenNodes };
      const lists = await scanner.ask({ kind: 'repeats', rules, search }, placements, wanted.minLength);
      let found = 0;
      for (const row of mergeRows(search.order, lists, search.limit)) {
        const [length, start] = [row[ROW.length], row[ROW.position]];
        const text = spell(index, texts[row[ROW.shard]].subarray(start, start + Math.min(length, textLimit)));
        yield { text, length, count: row[ROW.count], documents: row[ROW.documents] };
        await meter.pause();
        if (++found === search.limit) after = row.slice();
      }
      if (found < search.limit) return;
    }
  } finally {
    await scanner.close();
  }
}

/** Half of what a string holds, which leaves JSON room for its escapes. A token id takes several characters. */
const LONGEST_TEXT = constants.MAX_STRING_LENGTH >>> 1;

function spell({ alphabet }: OpenedIndex, symbols: Symbols): Text {
  const most = alphabet.kind === 'tokens' ? LONGEST_TEXT >>> 3 : LONGEST_TEXT;
  if (symbols.length <= most) return alphabet.toText(symbols);
  throw new SuffixmillError(
    'limit_exceeded',
    `a repeat of ${symbols.length} symbols is too long to return whole. Give a --text-limit of at most ${most}.`,
  );
}
