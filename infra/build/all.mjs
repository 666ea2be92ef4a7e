import { rm } from 'node:fs/promises';
import { bundleForNode } from './bundle.mjs';
import { dist } from './paths.mjs';

/** Makes dist/ anew. */
export async function build() {
  await rm(dist, { recursive: true, force: true });
  await bundleForNode();
}
