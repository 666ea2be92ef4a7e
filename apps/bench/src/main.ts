import { mkdirSync, mkdtempSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Checkout, Suite } from './bench.ts';
import { watchOtherLoad } from './measure/machine.ts';
import { killChildren } from './measure/processes.ts';
import { Suffixmill } from './measure/suffixmill.ts';
import { type Options, parseOptions } from './options.ts';
import { drawChart } from './report/chart.ts';
import { markdownSections, updateDocs } from './report/markdown.ts';
import { Report } from './report/report.ts';
import { describeRun, loadResults, type SuiteResult, saveResult } from './report/results.ts';
import { showSuite, showSummary } from './report/terminal.ts';
import { SUITES } from './suites/index.ts';
import { Corpora, QUICK_DIVISOR } from './supplies/corpora.ts';
import { Tools } from './supplies/tools.ts';

/** Ends with status 1 if a suite failed or an answer was wrong. A missed target is a result, and no failure. */
export async function main(checkout: Checkout): Promise<void> {
  const options = parseOptions(SUITES, checkout.root);
  const folder = join(options.cache, options.quick ? 'results-quick' : 'results');
  mkdirSync(folder, { recursive: true });
  for (const suite of options.suites) {
    const shortage = diskShortage(suite, options);
    if (shortage) console.error(`Unless room is made, ${suite.name} will fail: ${shortage}`);
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

  for (const suite of options.suites) {
    console.error(`\n${suite.name}: ${suite.about}`);
    const result = await runSuite(suite, options, checkout);
    saveResult(folder, result);
    console.log(showSuite(result));
    if (result.error) process.exitCode = 1;
  }

  const names = SUITES.map(({ name }) => name);
  const results = loadResults(folder, names);
  if (options.suites.length === 0) for (const result of results) console.log(showSuite(result));
  writeFileSync(join(folder, 'tables.md'), `${[...markdownSections(results).values()].join('\n\n')}\n`);
  writeFileSync(join(folder, 'chart.svg'), drawChart(results));
  if (options.updateDocs) updateDocs(join(checkout.root, 'docs'), results);
  console.log(`${showSummary(results)}\nThe results, tables and chart are in ${folder}.`);
}

/** A suite that fails keeps what it had found by then. */
async function runSuite(suite: Suite, options: Options, checkout: Checkout): Promise<SuiteResult> {
  const { cache, quick, peers, runs } = options;
  const run = describeRun(checkout.root, runs);
  const started = performance.now();
  const otherLoad = watchOtherLoad();
  const report = new Report(runs);
  const scratch = mkdtempSync(join(cache, 'scratch-'));
  const cleanUp = (): void => {
    killChildren();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  };
  process.once('exit', cleanUp);
  let error: string | undefined;
  try {
    const shortage = diskShortage(suite, options);
    if (shortage) throw new Error(shortage);
    const tools = new Tools(checkout, cache, scratch);
    const corpora = new Corpora(tools, cache, quick);
    await suite.run({ scratch, quick, peers, corpora, tools, report, ours: new Suffixmill(tools, scratch) });
    if (report.wrong.length > 0) error = `these checks failed: ${report.wrong.join('; ')}.`;
  } catch (cause) {
    error = (cause as Error).message;
  }
  process.off('exit', cleanUp);
  cleanUp();
  const seconds = (performance.now() - started) / 1000;
  return { name: suite.name, run, seconds, otherCores: otherLoad(), error, ...report.findings };
}

function diskShortage({ gigabytes }: Suite, { cache, quick }: Options): string | undefined {
  const { bavail, bsize } = statfsSync(cache);
  const free = (bavail * bsize) / 1e9;
  const needed = quick ? gigabytes / QUICK_DIVISOR : gigabytes;
  if (free >= needed) return undefined;
  return `it needs ${needed} GB of disk, and ${free.toFixed(1)} are free. --cache can name another disk.`;
}
