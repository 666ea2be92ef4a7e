/** The whole-corpus questions by their definitions, slowly. Nothing here shares logic with the scans. */

export interface OracleCorpus {
  /** Each document as units: a character's bytes, or one symbol. */
  documents: number[][][];
  barrier?: number;
}

interface Found {
  symbols: number[];
  count: number;
  documents: Set<number>;
  before: Set<unknown>;
  after: Set<unknown>;
}

/** Every string of whole units that holds no barrier, in suffix order, with what stands around it. */
function everyString({ documents, barrier }: OracleCorpus): Found[] {
  const strings = new Map<string, Found>();
  const neighbour = (unit?: number[]) => (!unit || unit[0] === barrier ? Symbol('unlike any') : String(unit));
  for (const [document, units] of documents.entries()) {
    for (let start = 0; start < units.length; start++) {
      for (let end = start + 1; end <= units.length && units[end - 1][0] !== barrier; end++) {
        const symbols = units.slice(start, end).flat();
        const blank: Found = { symbols, count: 0, documents: new Set(), before: new Set(), after: new Set() };
        const found = strings.get(String(symbols)) ?? blank;
        strings.set(String(symbols), found);
        found.count++;
        found.documents.add(document);
        found.before.add(neighbour(units[start - 1]));
        found.after.add(neighbour(units[end]));
      }
    }
  }
  return [...strings.values()].sort(({ symbols: a }, { symbols: b }) => {
    const differs = a.findIndex((symbol, i) => symbol !== b[i]);
    return differs < 0 ? -1 : a[differs] - (b[differs] ?? -1);
  });
}

const described = ({ symbols, count, documents }: Found) => ({
  symbols,
  length: symbols.length,
  count,
  documents: documents.size,
});

export function naiveRepeats(corpus: OracleCorpus, by: 'length' | 'count' = 'length') {
  const then = by === 'length' ? 'count' : 'length';
  return everyString(corpus)
    .filter(({ before, after }) => before.size > 1 && after.size > 1)
    .map(described)
    .sort((a, b) => b[by] - a[by] || b[then] - a[then]);
}

export function naiveCommon(corpus: OracleCorpus, minDocs: number) {
  const [longest] = everyString(corpus)
    .map(described)
    .filter(({ documents }) => documents >= minDocs)
    .sort((a, b) => b.length - a.length);
  return longest ?? { symbols: [], length: 0, documents: 0 };
}

export function naiveDistinctSubstrings({ documents }: OracleCorpus): number {
  return everyString({ documents: documents.map((units) => units.flat().map((symbol) => [symbol])) }).length;
}

/** For each document, for each of its units, whether dedup removes it. */
export function naiveRemoved({ documents }: OracleCorpus, length: number, keep: 'first' | 'none') {
  const texts = documents.map((units) => units.flat());
  const windows = texts
    .flatMap((text, document) =>
      text.map((_, at) => ({ document, at, symbols: text.slice(at, at + length) })),
    )
    .filter(({ symbols }) => symbols.length === length);
  const keys = windows.map(({ symbols }) => String(symbols));
  const covered = texts.map((text) => text.map(() => false));
  for (const [i, { document, at }] of windows.entries()) {
    const isCopy = keys.indexOf(keys[i]) < i || (keep === 'none' && keys.lastIndexOf(keys[i]) > i);
    if (isCopy) covered[document].fill(true, at, at + length);
  }
  return documents.map((units, document) =>
    units.map((unit) => covered[document].splice(0, unit.length).every(Boolean)),
  );
}
