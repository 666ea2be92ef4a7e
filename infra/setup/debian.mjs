import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cache } from '../build/paths.mjs';
import { attempt, run } from './run.mjs';

const APT_MILLISECONDS = 300_000;

/**
 * Unpacks Debian's `packages` into `folder`, with whatever they depend on that this machine lacks.
 * It needs no root, and changes nothing outside the cache.
 */
export function unpackPackages(packages, folder) {
  const work = join(cache, `apt-${process.pid}`);
  try {
    const archives = download(packages, work);
    const unpacked = join(work, 'unpacked');
    mkdirSync(unpacked);
    for (const archive of archives) run('dpkg', ['--extract', archive, unpacked]);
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
  const options = { timeout: APT_MILLISECONDS };
  const settings = join(work, 'apt.conf');

  writeFileSync(settings, aptSettings(work));
  if (attempt('apt-get', ['-c', settings, ...install], options) === undefined) {
    // The machine's lists of packages are empty or stale, and only root could renew them. So we fetch our own.
    writeFileSync(settings, `${aptSettings(work)}Dir::State::Lists "${work}/lists";\n`);
    // One source that is out of reach fails the update, though the others may hold all that we need.
    attempt('apt-get', ['-c', settings, 'update'], options);
    run('apt-get', ['-c', settings, ...install], options);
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
