import type { BuildOptions, BuildResult } from '@suffixmill/pipeline';

/**
 * Builds an index of files and folders, in threads of this process, and resolves once it is on disk.
 * It takes about 16 bytes of memory for each symbol of one shard. If it fails, `out` is left as it was.
 */
export async function buildIndex(inputs: readonly string[], options: BuildOptions): Promise<BuildResult> {
  // A program that only asks questions never loads the readers or the engine.
  return (await import('@suffixmill/pipeline')).buildIndex(inputs, options);
}
