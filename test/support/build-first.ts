import { build } from '../../infra/build/all.mjs';

/** Tests start real threads and processes, and those run from dist/. */
export default async function buildFirst() {
  await build({ types: false });
}
