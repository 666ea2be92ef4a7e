import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../build/paths.mjs';
import { announce, attempt, run, SetupError } from './run.mjs';

const PNPM_VERSION = '12.30.1';
const LEAST_NODE = [20, 19];

/** Brings node_modules/ into line with the lock file. It needs only npm, and no network if nothing has changed. */
export function installDependencies() {
  checkNodeVersion();
  if (isInstalled()) return;
  announce('installing dependencies');
  const install = ['install', '--frozen-lockfile', '--ignore-scripts'];
  // CI lets pnpm replace a node_modules/ that npm made, without asking. The build needs devDependencies everywhere.
  const options = { env: { ...environmentForTools(), CI: 'true', NODE_ENV: 'development' } };
  if (attempt('pnpm', ['--version'])?.trim() === PNPM_VERSION) run('pnpm', install, options);
  else run('npm', ['exec', '--yes', '--', `pnpm@${PNPM_VERSION}`, ...install], options);
}

/** What npm was asked to do, such as a global install, must not reach the installs that we run inside it. */
function environmentForTools() {
  const ofOuterCommand = /^npm_config_(global|location|prefix|omit|production|dry_run|install_links|json)$/i;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !ofOuterCommand.test(name)));
}

function checkNodeVersion() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if ((major - LEAST_NODE[0] || minor - LEAST_NODE[1]) < 0) {
    throw new SetupError(
      `Node.js ${LEAST_NODE.join('.')} or later is needed, and this is ${process.version}.`,
    );
  }
}

/** pnpm ends an install by keeping a copy of the lock file. */
function isInstalled() {
  const installed = join(root, 'node_modules/.pnpm/lock.yaml');
  return existsSync(installed) && readFileSync(installed).equals(readFileSync(join(root, 'pnpm-lock.yaml')));
}
