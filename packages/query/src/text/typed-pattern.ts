import type { Text } from '../types.ts';
import type { Alphabet } from './alphabet.ts';

/**
 * A pattern as people type it. For a token index that is ids, apart by spaces or commas, in brackets or not.
 * Anything else stays text, which such an index refuses with the reason.
 */
export function typedPattern(typed: string, kind: Alphabet['kind']): Text {
  if (kind !== 'tokens' || !/^\[?[\d\s,]*\]?$/.test(typed.trim())) return typed;
  return typed.match(/\d+/g)?.map(Number) ?? [];
}
