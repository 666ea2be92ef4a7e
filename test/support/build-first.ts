import { build } from '../../infra/build/all.mjs';

/** Tests start real threads and processes, which run from dist/, and read the declarations there. */
export default async function buildFirst() {
  await build({ types: true });
}
