import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { SuffixmillError } from '@suffixmill/core';
import type { ListOptions } from '../options.ts';
import { type ReadWarning, Warnings } from '../report/warnings.ts';
import { fileSource, type Source } from './source.ts';
import { walkFolder } from './walk-folder.ts';

export interface Listing {
  /** In input order, and a folder's files in byte order of their paths. */
  sources: Source[];
  /** What was left out of folders. */
  warnings: ReadWarning[];
}

const STANDARD_INPUT = '-';

/**
 * Finds the files that `inputs` name, without reading any. `-` is standard input.
 *
 * Names are relative to the deepest folder that holds every input, so they do not depend on where the
 * corpus lies, on the working folder, or on how its path was spelled.
 *
 * `skipFolder` is passed over without a warning wherever it turns up: a build's output may lie among its inputs.
 */
export async function listInputs(
  inputs: readonly string[],
  options: ListOptions = {},
  skipFolder?: string,
): Promise<Listing> {
  if (inputs.indexOf(STANDARD_INPUT) !== inputs.lastIndexOf(STANDARD_INPUT)) {
    throw new SuffixmillError('invalid_argument', 'standard input (-) can be read only once.');
  }
  const found = await Promise.all(inputs.map(lookUp));
  const root = commonFolder(found.flatMap(({ folder }) => folder ?? []));
  const nameOf = (path: string): string => relative(root, path).split(sep).join('/');
  const warnings = new Warnings();
  const sources: Source[] = [];
  for (const { path, stats, folder } of found) {
    if (!stats) sources.push({ name: 'stdin', open: () => process.stdin });
    else if (!folder) sources.push(fileSource(path, pipeName(path)));
    else if (stats.isFile()) sources.push(fileSource(path, nameOf(path), stats.size));
    else {
      const files = await walkFolder(path, nameOf(path), options, warnings, skipFolder);
      for (const file of files) sources.push(file);
      if (files.length === 0 && (options.include?.length || options.exclude?.length)) {
        warnings.add('skipped_file', `${basename(path)}: no file in it passes --include and --exclude`);
      }
    }
  }
  return { sources, warnings: warnings.list() };
}

interface Input {
  path: string;
  /** Absent for standard input. */
  stats?: Stats;
  /** The folder that it is, or lies in. Absent for a pipe, whose place means nothing. */
  folder?: string;
}

async function lookUp(input: string): Promise<Input> {
  if (input === STANDARD_INPUT) return { path: input };
  const stats = await stat(input).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT' && error.code !== 'ENOTDIR') {
      throw new SuffixmillError('io_error', `${input} cannot be read: ${error.message}`, { cause: error });
    }
    throw new SuffixmillError('not_found', `${input}: no such file or folder.${hintFor(input)}`);
  });
  const path = resolve(input);
  if (stats.isDirectory()) return { path, stats, folder: path };
  return { path, stats, folder: stats.isFile() ? dirname(path) : undefined };
}

function hintFor(missing: string): string {
  if (/^https?:\/\//i.test(missing))
    return ' Download it first, or pipe it from curl and give - as the input.';
  if (/^s3:\/\//i.test(missing)) return ' Only "submit" reads from S3: copy it here, or pipe it in as -.';
  return /[*?]/.test(missing) ? ' To choose files by pattern, name their folder and pass --include.' : '';
}

/** The number that a shell gives `<(command)` must not reach the index. */
function pipeName(path: string): string {
  return /^\/(dev|proc\/self)\/fd\/\d+$/.test(path) ? 'pipe' : basename(path);
}

function commonFolder(folders: string[]): string {
  let common = folders[0] ?? '';
  for (const folder of folders) {
    while (relative(common, folder).split(sep)[0] === '..') common = dirname(common);
  }
  return common;
}
