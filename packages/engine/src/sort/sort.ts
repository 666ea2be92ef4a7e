import type { Build } from '../build.ts';
import { takeCensus } from './census.ts';
import { rankNames } from './dc3.ts';
import { encodeText } from './encode.ts';
import { induceAll } from './induce.ts';
import { nameByPrefixes } from './prefixes.ts';

/**
 * Fills the suffix array. Only the LMS suffixes, a third of most texts and never more than half, are sorted: they
 * are named by their prefixes, and DC3 ranks the string of those names. The rest are induced from them.
 */
export async function sortSuffixesOnPool(build: Build, alphabetSize: number): Promise<void> {
  const census = await takeCensus(build, alphabetSize);
  const layout = await encodeText(build, census);
  await nameByPrefixes(build, layout, census.lmsCount);
  await rankNames(build, layout, census.lmsCount);
  await induceAll(build, census);
}
