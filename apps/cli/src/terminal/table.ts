import { stripVTControlCharacters } from 'node:util';
import { colour } from './colour.ts';
import { formatCount } from './quantities.ts';

/** Numbers get separators and stand to the right. Strings are printed as they are: pass users' text through `harmless`. */
export type Cell = string | number;

const textOf = (cell: Cell): string => (typeof cell === 'number' ? formatCount(cell) : cell);
const widthOf = (text: string): number => [...stripVTControlCharacters(text)].length;

/** Lines with the cells in columns, under `headings` if there are any. */
export function table(rows: Cell[][], headings?: string[]): string[] {
  const texts = rows.map((row) => row.map(textOf));
  if (headings) texts.unshift(headings.map((heading) => colour('dim', heading)));
  const columns = (texts[0] ?? []).map((_, column) => ({
    width: texts.reduce((widest, row) => Math.max(widest, widthOf(row[column])), 0),
    toTheRight: rows.some((row) => typeof row[column] === 'number'),
  }));
  const pad = (text: string, column: number): string => {
    const padding = ' '.repeat(columns[column].width - widthOf(text));
    if (columns[column].toTheRight) return padding + text;
    return column === columns.length - 1 ? text : text + padding;
  };
  return texts.map((row) => row.map(pad).join('  '));
}

/** Lines of `label  value`, for one record. Values that are undefined are left out. */
export function fields(record: Record<string, Cell | undefined>): string[] {
  return table(
    Object.entries(record).flatMap(([label, value]) =>
      value === undefined ? [] : [[colour('dim', label), textOf(value)]],
    ),
  );
}
