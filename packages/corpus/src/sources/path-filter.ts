import type { ListOptions } from '../options.ts';

type PathTest = (path: string) => boolean;

export const isVersionControl: PathTest = (path) => /(^|\/)\.(git|hg|svn)(\/|$)/.test(path);

/** Whether a file is read, by its path within the folder that was given. For listings other than a disk's. */
export async function pathFilter(options: ListOptions): Promise<PathTest> {
  const { isIncluded, isExcluded } = await patternTests(options);
  return (path) => isIncluded(path) && !isExcluded(path) && !isVersionControl(path);
}

export async function patternTests({
  include = [],
  exclude = [],
}: ListOptions): Promise<{ isIncluded: PathTest; isExcluded: PathTest }> {
  return {
    isIncluded: include.length > 0 ? await matcher(include) : () => true,
    isExcluded: exclude.length > 0 ? await matcher(exclude) : () => false,
  };
}

/** As in .gitignore: a pattern with no inner slash matches at any depth, and a folder stands for all it holds. */
async function matcher(patterns: readonly string[]): Promise<(path: string) => boolean> {
  const { default: picomatch } = await import('picomatch');
  const globs = patterns.flatMap((pattern) => {
    const trimmed = pattern.replace(/\/+$/, '');
    const glob = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
    return [glob, `${glob}/**`];
  });
  return picomatch(globs, { dot: true });
}
