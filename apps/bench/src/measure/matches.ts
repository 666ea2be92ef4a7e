/** Maximal exact matches, from MUMmer and from us, in one spelling: "query offset reference offset length". */
import type { MatchResult } from '@suffixmill/query';

/** Reads what `mummer -F` prints: a header for each query, then lines whose positions count from 1. */
export function mummerMatches(output: string): string[] {
  const matches: string[] = [];
  let query = '';
  for (const line of output.split('\n')) {
    const [first, ...rest] = line.trim().split(/\s+/);
    if (first === '>') query = rest[0];
    else if (first !== '') {
      const [offset, queryOffset, length] = rest.map(Number);
      matches.push(`${query} ${queryOffset - 1} ${first} ${offset - 1} ${length}`);
    }
  }
  return matches;
}

/** Reads what `match --all --json` prints. MUMmer knows a sequence by the first word of its header. */
export function ourMatches(output: string, referenceFasta: string): string[] {
  const references = Array.from(referenceFasta.matchAll(/^>(\S+)/gm), ([, name]) => name);
  const { queries }: MatchResult = JSON.parse(output);
  return queries.flatMap(({ name, matches }) =>
    matches.map(
      ({ queryOffset, document, offset, length }) =>
        `${name.split(/\s/)[0]} ${queryOffset} ${references[document]} ${offset} ${length}`,
    ),
  );
}

/** The matches that one list holds more often than the other. Order does not count. */
export function differences(ours: string[], theirs: string[]): string[] {
  const surplus = new Map<string, number>();
  for (const match of ours) surplus.set(match, (surplus.get(match) ?? 0) + 1);
  for (const match of theirs) surplus.set(match, (surplus.get(match) ?? 0) - 1);
  return [...surplus].filter(([, count]) => count !== 0).map(([match]) => match);
}
