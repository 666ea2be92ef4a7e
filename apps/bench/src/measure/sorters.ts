import { createHash } from 'node:crypto';
import { createReadStream, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Bench, Peer } from '../bench.ts';
import type { Cost, Tools } from '../supplies/tools.ts';
import { lastObject, run } from './processes.ts';

/** A sorter may print `{"seconds": S}` for its sort alone. If it does not, its whole run counts. */
export async function timeSorter(tools: Tools, command: string[]): Promise<Cost> {
  const { cost, output } = await tools.time(command);
  const { seconds = cost.seconds } = lastObject<{ seconds?: number }>(output) ?? {};
  if (Number.isFinite(seconds) && seconds > 0) return { ...cost, seconds };
  throw new Error(`${command.join(' ')} printed "seconds" that are not a number above 0.`);
}

/** A peer's command is a line for the shell, to which the file is added. */
export function peerCommand({ name, command }: Peer, file: string): string[] {
  return ['sh', '-c', `${command} "$1"`, name, file];
}

/** Checks the latest index, which is of `file`, against libdivsufsort. Gives the cost of that one's sort. */
export async function checkSuffixArray(bench: Bench, file: string): Promise<Cost | undefined> {
  const { ours, tools, report, scratch } = bench;
  const claim = `${basename(file)}: the suffix array equals libdivsufsort's`;
  const divsufsort = await report.optional('libdivsufsort', () => tools.driver('divsufsort'));
  if (!divsufsort) {
    report.check(claim, undefined);
    return undefined;
  }
  const array = join(scratch, 'suffix-array');
  const cost = await timeSorter(tools, [divsufsort, 'sort', file, array]);
  const expected = await consume(array);
  await run(ours.command('export', ours.folder, '--array', 'sa', '--out', array));
  report.check(claim, (await consume(array)) === expected);
  return cost;
}

/** Removes a file, and gives the hash of what it held. */
async function consume(file: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file, { highWaterMark: 2 ** 20 })) hash.update(chunk);
  rmSync(file);
  return hash.digest('hex');
}
