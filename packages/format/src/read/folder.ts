import { type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { SuffixmillError } from '@suffixmill/core';
import { damaged } from '../checks.ts';
import { MANIFEST_FILE, MAX_MANIFEST_BYTES, type Manifest, parseManifest } from '../manifest.ts';
import { openLocalFile } from './file.ts';
import { type ReaderOptions, StoredIndex } from './stored-index.ts';

/** Opens the index in a folder, by reading its manifest. */
export function openFolder(folder: string, options?: ReaderOptions): StoredIndex {
  return new StoredIndex(readFolderManifest(folder), (name) => openLocalFile(join(folder, name)), options);
}

export function readFolderManifest(folder: string): Manifest {
  const path = join(folder, MANIFEST_FILE);
  const found = lookAt(folder);
  if (!found?.isDirectory() || !lookAt(path)) {
    const fault = found ? `${folder} is not an index: there is no ${path}` : `there is no index at ${folder}`;
    throw new SuffixmillError('not_found', `${fault}.\nBuild one with "suffixmill index INPUT --out DIR".`);
  }
  const file = openLocalFile(path);
  try {
    if (file.size > MAX_MANIFEST_BYTES) throw damaged(path, 'it is too large to be a manifest');
    const bytes = Buffer.allocUnsafe(file.size);
    file.read(bytes, 0);
    return parseManifest(bytes, path);
  } finally {
    file.close();
  }
}

function lookAt(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw new SuffixmillError('io_error', `${path} cannot be read: ${message}`);
  }
}
