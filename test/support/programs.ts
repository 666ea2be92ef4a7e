import { locateProgram } from '../../infra/setup/programs.mjs';

/** The path of `redis-server` or `chromium`: on PATH, or where the set-up unpacked it. */
export function findProgram(name: 'redis-server' | 'chromium'): string {
  const path = locateProgram(name);
  if (!path) throw new Error(`This test needs ${name}. Install it, or run "npm test", which fetches it.`);
  return path;
}
