import type { Stats } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { SuffixmillError } from '@suffixmill/core';
import type { ListOptions } from '../options.ts';
import type { Warnings } from '../report/warnings.ts';
import { isVersionControl, patternTests } from './path-filter.ts';
import { fileSource, type Source } from './source.ts';

const SLASH = Buffer.from('/');

/** The files under `folder`, in byte order of their paths. `prefix` is the folder's own name, or empty. */
export async function walkFolder(
  folder: string,
  prefix: string,
  options: ListOptions,
  warnings: Warnings,
  skipFolder?: string,
): Promise<Source[]> {
  const { isIncluded, isExcluded } = await patternTests(options);
  const skipped = skipFolder === undefined ? undefined : await identify(skipFolder).catch(() => undefined);
  const files: { path: Buffer; source: Source }[] = [];
  const entered = new Set<string>();
  // Paths are bytes, since a file's name need not be UTF-8.
  const linkedFolders: { path: Buffer; inner: string }[] = [];
  const nameOf = (inner: string): string => [prefix, inner].filter(Boolean).join('/');
  const leaveOut = (inner: string, why: string): void =>
    warnings.add('skipped_file', `${nameOf(inner)}: ${why}`);

  async function enter(parent: Buffer, parentInner: string): Promise<void> {
    const identity = await identify(parent);
    if (identity === skipped && parentInner !== '') return;
    if (entered.has(identity)) return leaveOut(parentInner, 'a link to a folder that is read already');
    entered.add(identity);
    const entries = await readdir(parent, { encoding: 'buffer', withFileTypes: true }).catch(
      (error: Error) => {
        const message = `${parent} cannot be listed (${error.message}). Leave it out with --exclude.`;
        throw new SuffixmillError('io_error', message, { cause: error });
      },
    );
    entries.sort((a, b) => Buffer.compare(a.name, b.name));
    const paths = entries.map((entry) => Buffer.concat([parent, SLASH, entry.name]));
    const targets = await Promise.all(paths.map(statUnlessBroken));
    for (const [i, entry] of entries.entries()) {
      const [path, stats] = [paths[i], targets[i]];
      const inner = parentInner ? `${parentInner}/${entry.name}` : `${entry.name}`;
      if (isExcluded(inner)) continue;
      if (isVersionControl(inner)) leaveOut(inner, 'version-control data');
      else if (stats?.isDirectory() && entry.isSymbolicLink()) linkedFolders.push({ path, inner });
      else if (stats?.isDirectory()) await enter(path, inner);
      else if (!isIncluded(inner)) continue;
      else if (!stats?.isFile()) leaveOut(inner, stats ? 'not a regular file' : 'a broken link');
      else files.push({ path, source: { ...fileSource(path, nameOf(inner), stats.size), inFolder: true } });
    }
  }

  await enter(Buffer.from(folder), '');
  // Links come last, so that a folder reached both ways goes by its real name.
  for (const { path, inner } of linkedFolders) await enter(path, inner);
  return files.sort((a, b) => Buffer.compare(a.path, b.path)).map(({ source }) => source);
}

/** The same for every path that leads to one folder. */
async function identify(folder: string | Buffer): Promise<string> {
  const { dev, ino } = await stat(folder, { bigint: true });
  return `${dev}:${ino}`;
}

function statUnlessBroken(path: Buffer): Promise<Stats | undefined> {
  return stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT' || error.code === 'ELOOP' || error.code === 'ENOTDIR') return undefined;
    throw error;
  });
}
