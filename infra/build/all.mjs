import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleForNode } from './bundle.mjs';
import { bundleDashboard } from './dashboard.mjs';
import { writeDeclarations } from './declarations.mjs';
import { fingerprintSources } from './fingerprint.mjs';
import { compileKernels } from './kernels.mjs';
import { dist } from './paths.mjs';

/** Makes dist/ anew if the sources have changed. If not it is left alone, since a server may be running from it. */
export async function build({ types }) {
  await step('.code', async () => {
    rmSync(dist, { recursive: true, force: true });
    await Promise.all([bundleForNode(), bundleDashboard()]);
    await compileKernels();
  });
  if (types) await step('.types', writeDeclarations);
}

/** A step's stamp is written last, so one that was interrupted runs again. */
async function step(stampName, work) {
  const stamp = join(dist, stampName);
  const fingerprint = fingerprintSources();
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;
  await work();
  writeFileSync(stamp, fingerprint);
}
