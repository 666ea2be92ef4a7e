import type { Row } from './rows.ts';

const CELL_WIDTH = 8;
const ROW_HEIGHT = 26;
const MARGIN = 20;
/** From a parent to where its edges have finished bending. */
const BEND = 24;
const COLOURS = { node: '#2563eb', leaf: '#16a34a', hidden: '#9ca3af' };

/** Characters that take two cells of a monospace font. */
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3ffff}]/gu;

const widthOf = (text: string): number => CELL_WIDTH * Array.from(text.replace(WIDE, '..')).length;

const escapeXml = (text: string): string => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** From left to right. A first child carries on its parent's line, and each later one starts a new line. */
export function drawSvg(rows: Row[]): string {
  const points: { x: number; y: number }[] = [];
  const edges: string[] = [];
  const marks: string[] = [];
  let y = MARGIN + ROW_HEIGHT / 2;
  let width = 0;
  rows.forEach(({ parent, kind, label, note }, i) => {
    if (parent !== i - 1) y += ROW_HEIGHT;
    const left = parent < 0 ? MARGIN : points[parent].x + BEND;
    const x = left + widthOf(`${label} ${note} `);
    points.push({ x, y });
    width = Math.max(width, x + MARGIN);
    edges.push(parent < 0 ? `M${left} ${y}H${x}` : edgePath(points[parent], x, y));
    const words = `${escapeXml(label)} <tspan fill="#6b7280">${escapeXml(note)}</tspan>`;
    marks.push(
      `<circle cx="${x}" cy="${y}" r="4" fill="${COLOURS[kind]}"/>`,
      `<text x="${left}" y="${y - 6}" xml:space="preserve">${words}</text>`,
    );
  });
  const height = y + MARGIN;
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="monospace" font-size="13" fill="#111827">`,
    '<title>Suffix tree</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<path d="${edges.join('')}" fill="none" stroke="#9ca3af"/>`,
    ...marks,
    '</svg>\n',
  ].join('\n');
}

function edgePath(from: { x: number; y: number }, x: number, y: number): string {
  const corner = from.y === y ? '' : `V${y - BEND / 2}q0 ${BEND / 2} ${BEND / 2} ${BEND / 2}`;
  return `M${from.x} ${from.y}${corner}H${x}`;
}
