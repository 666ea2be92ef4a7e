import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { temporaryFolder } from '@suffixmill/testing';

/** On Linux pnpm makes equal files hard links, which npm would not unpack, and which other checkouts share. */
const LINK_FLAGS = process.platform === 'linux' ? ['--hard-dereference', '--warning=no-file-changed'] : [];
const TAR_FLAGS = ['--exclude=*.map', '--exclude=*.md', ...LINK_FLAGS];

/**
 * An npm registry on loopback that offers the packages of a checkout's node_modules/, so that a real
 * `npm install` resolves and unpacks real dependencies with no network. Those that `hollow` matches are offered
 * with nothing in them.
 */
export async function startRegistry(checkout: string, hollow: RegExp) {
  const packages = installedPackages(join(checkout, 'node_modules/.pnpm')).map((found) =>
    hollow.test(found.manifest.name) ? hollowed(found.manifest) : found,
  );
  const server = createServer((request, response) => {
    const [name, version] = decodeURIComponent(request.url.slice(1)).split('/-/');
    const found = packages.filter(({ manifest }) => manifest.name === name);
    const folder = found.find(({ manifest }) => `${manifest.version}.tgz` === version)?.folder;
    if (folder) {
      // npm takes a tarball whatever its top folder is called, compressed or not.
      const tar = ['-c', ...TAR_FLAGS, '-C', dirname(folder), basename(folder)];
      spawn('tar', tar, { stdio: ['ignore', 'pipe', 'inherit'] }).stdout.pipe(response);
    } else if (found.length > 0 && !version) {
      const versions = found.map(({ manifest }) => [
        manifest.version,
        { ...manifest, dist: { tarball: `${url}/${name}/-/${manifest.version}.tgz` } },
      ]);
      response.setHeader('content-type', 'application/json');
      response.end(JSON.stringify({ name, 'dist-tags': {}, versions: Object.fromEntries(versions) }));
    } else {
      response.writeHead(404).end('{}');
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, close: () => server.close().closeAllConnections() };
}

/** pnpm keeps each package as the one real folder among the links to its dependencies. */
function installedPackages(store: string) {
  const folders = (parent) =>
    readdirSync(parent, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
      .map(({ name }) => join(parent, name));
  return folders(store)
    .filter((folder) => basename(folder) !== 'node_modules')
    .flatMap((folder) => folders(join(folder, 'node_modules')))
    .flatMap((folder) => (basename(folder).startsWith('@') ? folders(folder) : folder))
    .map((folder) => ({ folder, manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) }));
}

function hollowed({ name, version }) {
  const manifest = { name, version };
  return { folder: temporaryFolder({ 'package.json': JSON.stringify(manifest) }), manifest };
}
