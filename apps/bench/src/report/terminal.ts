import { gridOf, tally, targetRows } from './grid.ts';
import type { Row, Target } from './report.ts';
import { loadWarning, type SuiteResult } from './results.ts';
import { seconds } from './units.ts';

export function showSuite(result: SuiteResult): string {
  const { name, tables, targets, missing, error, seconds: taken } = result;
  const parts = [
    ...tables.map(({ title, rows }) => `${title}\n${showRows(rows)}`),
    showTargets(targets),
    ...Object.entries(missing).map(([peer, reason]) => `${peer} is missing: ${reason}`),
    loadWarning(result),
    error ? `${name} FAILED: ${error}` : `${name} took ${seconds(taken)}.`,
  ];
  return `\n${parts.filter(Boolean).join('\n\n')}`;
}

export function showSummary(results: SuiteResult[]): string {
  const targets = results.flatMap((result) => result.targets);
  const lines = [
    `${tally(targets)} Suites with results: ${results.map(({ name }) => name).join(', ') || 'none'}.`,
    showTargets(targets.filter(({ verdict }) => verdict !== 'met')),
    ...results.map(loadWarning),
    ...results.filter(({ error }) => error).map(({ name, error }) => `${name} FAILED: ${error}`),
  ];
  return `\n${lines.filter(Boolean).join('\n')}`;
}

function showTargets(targets: Target[]): string {
  return targets.length === 0 ? '' : showRows(targetRows(targets, (verdict) => verdict.toUpperCase()));
}

function showRows(rows: Row[]): string {
  const { headings, cells, isFigures } = gridOf(rows);
  const widths = headings.map((heading, at) =>
    Math.max(heading.length, ...cells.map((row) => row[at].length)),
  );
  const pad = (cell: string, at: number) =>
    isFigures[at] ? cell.padStart(widths[at]) : cell.padEnd(widths[at]);
  const rule = widths.map((width) => '─'.repeat(width));
  return [headings, rule, ...cells].map((row) => `  ${row.map(pad).join('  ')}`.trimEnd()).join('\n');
}
