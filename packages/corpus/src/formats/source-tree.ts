import type { Source } from '../sources/source.ts';
import { extensionOf, formatByName } from './choose-format.ts';

const CODE =
  /^(c|cc|cpp|cxx|h|hpp|cs|java|kt|scala|go|rs|swift|zig|[cm]?[jt]s|[jt]sx|vue|py|rb|php|pl|lua|r|jl|hs|ml|exs?|erl|dart|sh)$/;

/** A data set may come with a few scripts. */
const LEAST_CODE_FILES = 10;

/**
 * Marks the files of folders that hold more program code than data. The tables and JSON in a source tree are
 * settings and fixtures: nobody wants one column of them, or an error because they have no field for text.
 */
export function markSourceTree(sources: readonly Source[]): readonly Source[] {
  const found = sources.filter(({ inFolder }) => inFolder);
  const code = found.filter(({ name }) => CODE.test(extensionOf(name)));
  const data = found.filter(({ name }) => formatByName(name));
  if (code.length < LEAST_CODE_FILES || totalSize(code) <= totalSize(data)) return sources;
  return sources.map((source) => (source.inFolder ? { ...source, amongCode: true } : source));
}

function totalSize(sources: Source[]): number {
  return sources.reduce((sum, { size = 0 }) => sum + size, 0);
}
