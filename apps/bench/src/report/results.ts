import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import type { Findings } from './report.ts';

/** Where and how a suite was run. */
export interface Run {
  date: string;
  commit: string;
  machine: string;
  node: string;
  runs: number;
}

export interface SuiteResult extends Findings {
  name: string;
  run: Run;
  seconds: number;
  /** How many cores other programs kept busy meanwhile, on average. */
  otherCores: number;
  error?: string;
}

/** The kernel's own threads take up to about this much of a core while an index is written. */
const QUIET_CORES = 0.25;

/** A warning if the machine was busy, and else nothing. */
export function loadWarning({ name, otherCores }: SuiteResult): string {
  if (otherCores <= QUIET_CORES) return '';
  return `Other programs kept ${otherCores.toFixed(1)} cores busy during ${name}, so its times are unsure.`;
}

export function describeRun(root: string, runs: number): Run {
  const git = spawnSync('git', ['describe', '--always', '--dirty'], { cwd: root, encoding: 'utf8' });
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return {
    date: new Date().toISOString().slice(0, 10),
    commit: git.stdout?.trim() || 'unknown',
    machine: `${cpus()[0].model}, ${availableParallelism()} cores, ${memory}`,
    node: process.versions.node,
    runs,
  };
}

/** Each suite has a file of its own, so running one again changes nothing of the others. */
export function saveResult(folder: string, result: SuiteResult): void {
  const file = join(folder, `${result.name}.json`);
  writeFileSync(`${file}.new`, `${JSON.stringify(result, null, 2)}\n`);
  renameSync(`${file}.new`, file);
}

export function loadResults(folder: string, suites: string[]): SuiteResult[] {
  const files = suites.map((name) => join(folder, `${name}.json`)).filter((file) => existsSync(file));
  return files.map((file) => JSON.parse(readFileSync(file, 'utf8')));
}
