import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cache } from '../build/paths.mjs';
import { attempt, run, SetupError } from './run.mjs';

/** apt and dpkg call other programs of the system, such as gpgv and tar, which a narrow PATH would hide. */
const OPTIONS = { timeout: 300_000, env: { ...process.env, PATH: `${process.env.PATH}:/usr/bin:/bin` } };

/**
 * Unpacks Debian's `packages` into `folder`, with whatever they depend on that this machine lacks.
 * It needs no root, and changes nothing outside the cache.
 */
export function unpackPackages(packages, folder) {
  if (attempt('apt-get', ['--version']) === undefined) throw new SetupError('there is no apt-get on PATH.');
  const work = join(cache, `apt-${process.pid}`);
  try {
    const archives = download(packages, work);
    const unpacked = join(work, 'unpacked');
    mkdirSync(unpacked);
    for (const archive of archives) run('dpkg', ['--extract', archive, unpacked], OPTIONS);
    rmSync(folder, { recursive: true, force: true });
    renameSync(unpacked, folder);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

function download(packages, work) {
  for (const name of ['archives', 'lists']) mkdirSync(join(work, name, 'partial'), { recursive: true });
  const install = [
    'install',
    '--download-only',
    '--reinstall',
    '--no-install-recommends',
    '--yes',
    ...packages,
  ];
  const settings = join(work, 'apt.conf');

  writeFileSync(settings, aptSettings(work));
  if (attempt('apt-get', ['-c', settings, ...install], OPTIONS) === undefined) {
    // The machine's lists of packages are empty or stale, and only root could renew them. So we fetch our own.
    writeFileSync(settings, `${aptSettings(work)}Dir::State::Lists "${work}/lists";\n`);
    // One source that is out of reach fails the update, though the others may hold all that we need.
    const isUpdated = attempt('apt-get', ['-c', settings, 'update'], OPTIONS) !== undefined;
    try {
      run('apt-get', ['-c', settings, ...install], OPTIONS);
    } catch (error) {
      throw isUpdated ? error : new SetupError(`"apt-get update" failed, and then ${error.message}`);
    }
  }
  const archives = join(work, 'archives');
  return readdirSync(archives)
    .filter((file) => file.endsWith('.deb'))
    .map((file) => join(archives, file));
}

/** The hooks that are cleared would tidy the machine's own cache. */
function aptSettings(work) {
  return `Dir::Cache "${work}";
Dir::Cache::Archives "${work}/archives";
Debug::NoLocking "true";
Acquire::Languages "none";
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
`;
}
