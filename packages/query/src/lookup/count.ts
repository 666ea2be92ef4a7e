import type { OpenedIndex } from '../opened-index.ts';
import type { Pattern, PatternCount, PatternOptions } from '../types.ts';
import { countOf, otherFormOf } from './occurrences.ts';

export function patternCount(index: OpenedIndex, pattern: Pattern, options: PatternOptions): PatternCount {
  const count = countOf(index, pattern, options);
  return {
    pattern: typeof pattern === 'string' ? pattern : index.alphabet.spell(index.alphabet.toSymbols(pattern)),
    count,
    ...(count === 0 && otherFormOf(index, pattern, options)),
  };
}
