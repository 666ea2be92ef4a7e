import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { cache } from '../build/paths.mjs';

/** Holds a launcher for each program that was unpacked from Debian's packages. */
export const launchers = join(cache, 'bin');

const OTHER_NAMES = {
  'redis-server': ['valkey-server'],
  chromium: ['chromium-browser', 'google-chrome'],
};

/** The path of a program on PATH or in the cache, if it is in either. */
export function locateProgram(name) {
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), launchers];
  const names = [name, ...(OTHER_NAMES[name] ?? [])];
  return names.flatMap((file) => folders.map((folder) => join(folder, file))).find(isExecutable);
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
