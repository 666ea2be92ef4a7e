import { accessSync, constants, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { cache } from '../build/paths.mjs';
import { unpackPackages } from './debian.mjs';
import { announce, run, SetupError } from './run.mjs';

/** Holds a launcher for each program that was unpacked. `suffixmill up` looks here too. */
const launchers = join(cache, 'bin');

const PROGRAMS = {
  'redis-server': {
    otherNames: ['valkey-server'],
    packages: ['redis-server', 'redis-tools'],
    start: 'exec "$root/usr/bin/redis-server" "$@"',
    advice: 'Install it with "apt install redis-server", "dnf install valkey" or "brew install redis".',
  },
  chromium: {
    otherNames: ['chromium-browser', 'google-chrome'],
    packages: ['chromium', 'chromium-common', 'fonts-dejavu-core'],
    // Chromium stops at the first text if it finds no font.
    files: { 'fonts.conf': fontSettings() },
    start: 'FONTCONFIG_FILE="$root/fonts.conf" exec "$root/usr/lib/chromium/chromium" "$@"',
    advice: 'Install Chromium or Chrome, and put it on PATH.',
  },
};

/** The path of a program on PATH or in the cache, if it is in either. */
export function locateProgram(name) {
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), launchers];
  const names = [name, ...PROGRAMS[name].otherNames];
  return folders.flatMap((folder) => names.map((file) => join(folder, file))).find(isExecutable);
}

/** Finds a program, or else unpacks it from Debian's packages. If neither works, it says why and gives `false`. */
export function provideProgram(name) {
  if (locateProgram(name)) return true;
  announce(`${name} is not on PATH; unpacking Debian's package into .cache/`);
  const launcher = join(launchers, name);
  try {
    unpackProgram(name, launcher);
    run(launcher, ['--version']);
    return true;
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    rmSync(launcher, { force: true });
    announce(`${name} could not be had: ${error.message}\n${PROGRAMS[name].advice}`);
    return false;
  }
}

function unpackProgram(name, launcher) {
  const { packages, files = {}, start } = PROGRAMS[name];
  unpackPackages(packages, join(cache, name));
  for (const [file, text] of Object.entries(files)) writeFileSync(join(cache, name, file), text);
  mkdirSync(launchers, { recursive: true });
  const script = `#!/bin/sh
root="\${0%/*}/../${name}"
for folder in "$root"/lib/*-linux-* "$root"/usr/lib/*-linux-* "$root"/usr/lib/*-linux-*/pulseaudio; do
  export LD_LIBRARY_PATH="$folder\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
done
${start}
`;
  writeFileSync(launcher, script, { mode: 0o755 });
}

function fontSettings() {
  return `<fontconfig>
  <dir prefix="relative">usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
