import type { Text } from '@suffixmill/query';
import type { ShownIndex } from '../indexes/shown-index.ts';
import { escapeLine, fitsInAddress, readPattern, spell, unescapeLine } from '../text/spelling.ts';

/** Servers and proxies refuse an address much longer than this. */
const MOST_LINKED_CHARACTERS = 600;

/** The pattern that the parameter `q` stands for. */
export const patternOf = (q: string, { kind }: ShownIndex): Text => readPattern(unescapeLine(q), kind);

/** The address of a view of `pattern`, if an address can hold it. */
export function pathToPattern(
  index: ShownIndex,
  view: 'search' | 'tree',
  pattern: Text,
  shard?: number,
): string | undefined {
  const q = escapeLine(spell(pattern));
  return fitsInAddress(pattern) && q.length <= MOST_LINKED_CHARACTERS
    ? index.pathTo(view, { q, shard })
    : undefined;
}

export const examplesOf = ({ kind }: ShownIndex): string =>
  ({
    text: 'any text',
    binary: 'any text',
    sequence: 'a sequence, such as GATTACA',
    tokens: 'token ids, such as 464 2068',
  })[kind];
