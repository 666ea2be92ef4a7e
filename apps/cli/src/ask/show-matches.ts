import type { Symbols } from '@suffixmill/core';
import {
  decodeBytes,
  type Match,
  type MatchSummary,
  type QueryMatches,
  type Text,
  wholeCharacters,
} from '@suffixmill/query';
import { colour } from '../terminal/colour.ts';
import { harmless } from '../terminal/harmless.ts';
import { formatCount, plural } from '../terminal/quantities.ts';
import { table } from '../terminal/table.ts';
import { clip, lineWidth } from '../terminal/width.ts';
import { showInContext, showShare, showText } from './show-text.ts';
import type { AnyIndex } from './with-opened-index.ts';

/** In symbols: what is shown on each side of a match, and of each end of a long one. */
const SHOWN = {
  bytes: lineWidth < 110 ? { context: 5, end: 15 } : { context: 12, end: 24 },
  tokens: { context: 2, end: 4 },
};

const LONG_NAME = 60;
const LEAST_NAME = 30;

/** A query's matches for people. One that has none is left to the summary. */
export async function showQuery(index: AnyIndex, result: QueryMatches, query: Symbols): Promise<string[]> {
  const { name, length, covered, matches, truncated } = result;
  if (covered === 0) return [];
  const names = new Map<number, string>();
  for (const { document } of matches) {
    if (!names.has(document)) names.set(document, shortName((await index.get(document, { end: 0 })).name));
  }
  const rows = matches.map((match) => [
    match.queryOffset,
    match.length,
    `${names.get(match.document)}:${match.offset}${match.strand ? ` ${match.strand}` : ''}`,
    excerpt(query, match),
  ]);
  const coverage = `${formatCount(covered)} of ${plural(length, 'symbol')} covered (${showShare(covered, length)})`;
  return [
    `${clip(colour('magenta', harmless(name)), Math.max(lineWidth - coverage.length - 2, LEAST_NAME))}  ${coverage}`,
    ...table(rows, ['at', 'length', 'found in', 'text']).map((line) => clip(`  ${line}`)),
    ...(truncated ? [colour('dim', '  There are more: see them all with --limit 0.')] : []),
    '',
  ];
}

export function showSummary(
  { queries, matched, contained, symbols, covered }: MatchSummary,
  minLength: number,
): string[] {
  return [
    `${plural(queries, 'query', 'queries')}, matches of ${plural(minLength, 'symbol')} or more:`,
    ...table([
      ['  with a match', matched, showShare(matched, queries)],
      ['  covered end to end', contained, showShare(contained, queries)],
      ['  symbols covered', covered, `${showShare(covered, symbols)} of ${formatCount(symbols)}`],
    ]),
  ];
}

/** A sequence's name is often a whole sentence, whose first word tells it from the others. */
function shortName(name: string): string {
  return harmless(
    name.length > LONG_NAME && !name.split(' ')[0].includes('/') ? name.replace(/ .*/s, ' …') : name,
  );
}

function excerpt(query: Symbols, { queryOffset: start, length }: Match): string {
  const shown = query instanceof Uint8Array ? SHOWN.bytes : SHOWN.tokens;
  const end = start + length;
  const piece = (from: number, to: number): Text => {
    const symbols = query.subarray(Math.max(from, 0), to);
    if (!(symbols instanceof Uint8Array)) return Array.from(symbols);
    return decodeBytes(symbols.subarray(...wholeCharacters(symbols)));
  };
  const ends = [piece(start, start + shown.end), piece(end - shown.end, end)];
  return showInContext({
    before: piece(start - shown.context, start),
    match: length > 2 * shown.end ? ends.map(showText).join(' … ') : piece(start, end),
    after: piece(end, end + shown.context),
  });
}
