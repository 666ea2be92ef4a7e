import { invalid } from '../checks.ts';
import { type Row, rowsOf } from './rows.ts';
import { drawSvg } from './svg.ts';
import type { TreePicture } from './types.ts';

export type DrawingFormat = 'text' | 'svg' | 'dot';

/**
 * Draws a picture for a terminal, as an SVG image or as Graphviz source. The text in it stays text in each.
 * Time and memory follow the size of the drawing.
 */
export function drawTree(picture: TreePicture, format: DrawingFormat = 'text'): string {
  if (!Array.isArray(picture?.root?.children))
    throw invalid('Pass a picture, such as tree.picture() returns.');
  if (format === 'text') return drawText(rowsOf(picture));
  if (format === 'svg') return drawSvg(rowsOf(picture));
  if (format === 'dot') return drawDot(rowsOf(picture));
  throw invalid('The format of a drawing must be "text", "svg" or "dot".');
}

function drawText(rows: Row[]): string {
  const margins = ['', ''];
  const lines = rows.map(({ level, isLastChild, label, note }) => {
    if (level === 0) return `${label} ${note}\n`;
    margins[level + 1] = margins[level] + (isLastChild ? '   ' : '│  ');
    return `${margins[level]}${isLastChild ? '└─' : '├─'} ${label} ${note}\n`;
  });
  return lines.join('');
}

const DOT_SHAPES = { node: 'ellipse', leaf: 'box', hidden: 'plaintext' };

/** Graphviz reads both backslash escapes and HTML entities in a quoted string. */
const dotString = (text: string): string => `"${text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;

function drawDot(rows: Row[]): string {
  const statements = rows.flatMap(({ parent, kind, label, note }, i) => {
    const node = `n${i} [shape=${DOT_SHAPES[kind]}, label=${dotString(parent < 0 ? `${label} ${note}` : note)}]`;
    return parent < 0 ? [node] : [node, `n${parent} -> n${i} [label=${dotString(label)}]`];
  });
  const settings = ['rankdir=LR', 'ordering=out', 'node [fontname=monospace]', 'edge [fontname=monospace]'];
  return `digraph suffix_tree {\n${[...settings, ...statements].map((line) => `  ${line};\n`).join('')}}\n`;
}
