import type { OpenedIndex } from '../../opened-index.ts';
import type { StatsResult } from '../../types.ts';
import type { TunedOptions } from '../run/budget.ts';
import { loadWholeCorpus } from '../run/whole-corpus.ts';

/** Counts the distinct substrings, and measures the longest repeat. */
export async function stats(index: OpenedIndex, options: TunedOptions = {}): Promise<StatsResult> {
  const { scanner, placements, rules } = await loadWholeCorpus(
    index,
    { name: 'stats', threadBytes: 0 },
    options,
  );
  try {
    const shares = await scanner.ask({ kind: 'substrings', rules }, placements, 1);
    return {
      documents: index.manifest.documents,
      symbols: index.manifest.symbols,
      distinctSubstrings: String(shares.reduce((total, { distinct }) => total + distinct, 0n)),
      longestRepeat: Math.max(0, ...shares.map(({ longestRepeat }) => longestRepeat)),
    };
  } finally {
    await scanner.close();
  }
}
