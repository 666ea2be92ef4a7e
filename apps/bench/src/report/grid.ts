import type { Row, Target } from './report.ts';

export interface Grid {
  headings: string[];
  cells: string[][];
  /** For each column, whether it holds only figures, and so is set to the right. */
  isFigures: boolean[];
}

export function gridOf(rows: Row[]): Grid {
  const headings = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const cells = rows.map((row) => headings.map((heading) => row[heading] ?? '–'));
  const isFigure = (cell: string): boolean => /^(–|yes|no|[\d,.]+(×|%| \w{1,2})?)$/.test(cell);
  return { headings, cells, isFigures: headings.map((_, at) => cells.every((row) => isFigure(row[at]))) };
}

export function targetRows(targets: Target[], stress: (verdict: string) => string): Row[] {
  return targets.map(({ verdict, ...row }) => ({
    ...row,
    result: verdict === 'met' ? verdict : stress(verdict),
  }));
}

export function tally(targets: Target[]): string {
  const count = (wanted: Target['verdict']): number =>
    targets.filter(({ verdict }) => verdict === wanted).length;
  const unmeasured = count('not measured') > 0 ? `, and ${count('not measured')} not measured` : '';
  return `Of ${targets.length} targets and checks, ${count('met')} are met and ${count('missed')} missed${unmeasured}.`;
}
