import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildResult } from '@suffixmill/pipeline';
import { THREADS } from '../bench.ts';
import type { Cost, Tools } from '../supplies/tools.ts';
import { run } from './processes.ts';

export interface Build extends Cost, Pick<BuildResult, 'id' | 'documents' | 'symbols' | 'shards' | 'bytes'> {
  phases: BuildResult['seconds'];
}

/** Reads a file as the peers do: one document, with no byte changed. */
export const RAW = ['--format', 'binary'];

export const DEFAULT_SHARD_SIZE = 128 * 2 ** 20;

/** The built command line, run as a user runs it. */
export class Suffixmill {
  /** Where the latest index is. */
  readonly folder: string;
  readonly #tools: Tools;

  constructor(tools: Tools, scratch: string) {
    this.#tools = tools;
    this.folder = join(scratch, 'index');
  }

  command(name: string, ...args: string[]): string[] {
    return [process.execPath, join(this.#tools.checkout.root, 'dist/cli.js'), name, '--json', ...args];
  }

  async index(input: string, ...flags: string[]): Promise<Build> {
    rmSync(this.folder, { recursive: true, force: true });
    const command = this.command('index', input, '--out', this.folder, '--threads', `${THREADS}`, ...flags);
    const { cost, output } = await this.#tools.time(command);
    const { id, documents, symbols, shards, bytes, seconds }: BuildResult = JSON.parse(output);
    return { ...cost, id, documents, symbols, shards, bytes, phases: seconds };
  }

  /** How often a pattern occurs in the latest index. */
  async count(pattern: string): Promise<number> {
    return JSON.parse(await run(this.command('count', this.folder, pattern))).counts[0].count;
  }
}
