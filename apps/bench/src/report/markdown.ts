import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawChart } from './chart.ts';
import { gridOf, tally, targetRows } from './grid.ts';
import type { Row, Target } from './report.ts';
import { loadWarning, type SuiteResult } from './results.ts';

const MARKED = /(<!-- bench:([\w-]+) -->\n).*?(<!-- \/bench -->)/gs;
const CHART = 'images/performance.svg';

/** Rewrites the marked sections of performance.md, and its chart. */
export function updateDocs(docs: string, results: SuiteResult[]): void {
  const page = join(docs, 'performance.md');
  writeFileSync(page, fillSections(readFileSync(page, 'utf8'), markdownSections(results)));
  if (!hasChart(results)) return;
  mkdirSync(join(docs, 'images'), { recursive: true });
  writeFileSync(join(docs, CHART), drawChart(results));
}

/** A marked section for which there is nothing new stays as it is. */
export function fillSections(page: string, sections: Map<string, string>): string {
  return page.replace(MARKED, (old, start, name, end) =>
    sections.has(name) ? `${start}${sections.get(name)}\n${end}` : old,
  );
}

/** A section for each suite, `machine` for where they ran, and `summary` for the chart and the targets not met. */
export function markdownSections(results: SuiteResult[]): Map<string, string> {
  if (results.length === 0) return new Map();
  const targets = results.flatMap((result) => result.targets);
  const unmet = targets.filter(({ verdict }) => verdict !== 'met');
  const chart = hasChart(results) ? `![Seconds beside the peers; shorter is faster](${CHART})` : '';
  return new Map([
    ['machine', machineSection(results)],
    ['summary', paragraphs([chart, tally(targets), targetTable(unmet), ...results.map(failure)])],
    ...results.map((result) => [result.name, suiteSection(result)] as const),
  ]);
}

function hasChart(results: SuiteResult[]): boolean {
  return results.some(({ bars }) => bars.length > 0);
}

function machineSection(results: SuiteResult[]): string {
  const suitesOf = new Map<string, string[]>();
  for (const { name, run } of results) {
    const line = `${run.machine}; Node.js ${run.node}; commit ${run.commit}; ${run.date}; \`--runs ${run.runs}\``;
    suitesOf.set(line, [...(suitesOf.get(line) ?? []), name]);
  }
  const lines = [...suitesOf].map(([line, names]) =>
    suitesOf.size === 1 ? `${line}.` : `- ${line}: ${names.join(', ')}.`,
  );
  return lines.join('\n');
}

function suiteSection(result: SuiteResult): string {
  return paragraphs([
    ...result.tables.flatMap(({ title, rows }) => [`${title}:`, table(rows)]),
    targetTable(result.targets),
    ...Object.keys(result.missing).map((peer) => `${peer} could not be had, and was not measured.`),
    loadWarning(result),
    failure(result),
  ]);
}

function failure({ name, error }: SuiteResult): string {
  return error ? `**The \`${name}\` suite failed.**` : '';
}

function targetTable(targets: Target[]): string {
  return targets.length === 0 ? '' : table(targetRows(targets, (verdict) => `**${verdict}**`));
}

function table(rows: Row[]): string {
  const { headings, cells, isFigures } = gridOf(rows);
  const rule = isFigures.map((isRight) => (isRight ? '---:' : '---'));
  const line = (row: string[]) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, rule, ...cells].map(line).join('\n');
}

function paragraphs(parts: string[]): string {
  return parts.filter(Boolean).join('\n\n');
}
