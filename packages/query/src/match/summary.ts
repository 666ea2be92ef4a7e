import type { MatchSummary, QueryMatches } from '../types.ts';

export function emptySummary(): MatchSummary {
  return { queries: 0, matched: 0, contained: 0, symbols: 0, covered: 0 };
}

export function addToSummary(summary: MatchSummary, { length, covered }: QueryMatches): void {
  summary.queries++;
  summary.symbols += length;
  summary.covered += covered;
  if (covered > 0) summary.matched++;
  if (covered > 0 && covered === length) summary.contained++;
}
