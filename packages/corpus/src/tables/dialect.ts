import type { Options } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import type { ReadOptions } from '../options.ts';

/** How one table is written. */
export interface Dialect {
  options: Options;
  /** How many rows, empty ones included, come before the header. */
  headerRow: number;
}

type Row = string[];

const DELIMITERS = [',', '\t', ';', '|'];
const SAMPLED_ROWS = 200;
const LONGEST_TITLE = 20;

/** The line by which a table tells a spreadsheet its delimiter. */
export const DELIMITER_LINE = /^"?sep=(.)"?$/im;

export const isFilled = (cell: string): boolean => /\S/.test(cell);
const isRemark = (row: Row): boolean => /^(# |sep=)/.test(row[0]) && filled(row) <= 2;
const filled = (row: Row): number => row.filter(isFilled).length;

/** Tries each delimiter on the start of a table, and takes the one under which it looks most like a table. */
export function findDialect(head: string, name: string, { delimiter, field = 'text' }: ReadOptions): Dialect {
  const given = delimiter === 'tab' || delimiter === '\\t' ? '\t' : delimiter;
  const stated = given ?? DELIMITER_LINE.exec(head.split(/[\r\n]/, 1)[0])?.[1];
  const usual = /\.(tsv|tab)\b/i.test(name) ? ['\t', ...DELIMITERS] : DELIMITERS;
  const trials = (stated ? [stated] : usual).map((candidate) =>
    tryDelimiter(head, candidate, field.toLowerCase()),
  );
  return trials.reduce((best, trial) => (trial.score > best.score ? trial : best));
}

function tryDelimiter(head: string, delimiter: string, field: string): Dialect & { score: number } {
  const options: Options = {
    delimiter,
    quote: delimiter === '\t' && hasPlainQuotes(head) ? false : '"',
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    skip_records_with_error: true,
  };
  const rows: Row[] = parse(head, { ...options, to: SAMPLED_ROWS });
  const namesField = (row: Row): boolean => row.some((cell) => cell.trim().toLowerCase() === field);
  const headerRow = findHeader(rows, namesField);
  const [header = [], ...body] = rows.slice(headerRow).filter(filled);
  // Some programs leave a row's last cells out when they are empty.
  const isCutShort = ({ length }: Row): boolean => headerRow === 0 && length > 1 && length < header.length;
  const fit = (row: Row): number => (row.length === header.length ? 1 : isCutShort(row) ? 0.75 : 0);
  const fitting = body.reduce((sum, row) => sum + fit(row), 1) / (1 + body.length);
  // Any text is a table of one column, so that says little unless the column is the one we want.
  const score = namesField(header) ? 2 + fitting : header.length > 1 ? fitting : fitting / 2;
  const isSpaced =
    header.length > 1 && delimiter !== '\t' && header.slice(1).every((cell) => cell.startsWith(' '));
  return {
    options: isSpaced ? { ...options, delimiter: [`${delimiter} `, delimiter] } : options,
    headerRow,
    score,
  };
}

/** Programs that write tabs often quote nothing. A quote that opens a cell and closes within it shows that. */
function hasPlainQuotes(head: string): boolean {
  for (const [, closing, next] of head.matchAll(/(?:^|\t)"[^"]*(?:""[^"]*)*("?)(?=([^\t\r\n]?))/gm)) {
    if (closing && next) return true;
  }
  return false;
}

/** A title has fewer cells than the header below it, or an empty row sets it off. */
function findHeader(rows: Row[], namesField: (row: Row) => boolean): number {
  const top = rows.slice(0, LONGEST_TITLE);
  const named = top.findIndex(namesField);
  if (named >= 0) {
    const above = top.slice(0, named);
    const isSetOff = named > 0 && named <= 4 && (filled(top[named - 1]) === 0 || filled(top[named]) === 1);
    if (isSetOff || above.every((row) => isRemark(row) || filled(row) < filled(top[named]))) return named;
  }
  const width = commonestWidth(rows.filter(filled));
  const isTitle = (row: Row): boolean => width > 1 && (row.length < width || !row.slice(1).some(isFilled));
  const header = top.findIndex((row) => filled(row) > 0 && !isTitle(row) && !isRemark(row));
  return header >= 0 ? header : Math.max(0, rows.findIndex(filled));
}

function commonestWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? 0;
}
