import type { Box } from './layout.ts';

/** In pixels. */
export const BOX = { width: 172, height: 30 };
const GAP = { across: 56, down: 8 };

export const cornerOf = ({ column, row }: Box) => ({
  x: column * (BOX.width + GAP.across),
  y: row * (BOX.height + GAP.down),
});

export function sizeOf(boxes: Box[]): { width: number; height: number } {
  const corners = boxes.map(cornerOf);
  return {
    width: Math.max(...corners.map(({ x }) => x)) + BOX.width,
    height: Math.max(...corners.map(({ y }) => y)) + BOX.height,
  };
}

/** An SVG path from the right side of `parent`, down the gap between the columns, to the left side of `child`. */
export function edgeBetween(parent: Box, child: Box): string {
  const [from, to] = [parent, child].map(cornerOf);
  const start = `M${from.x + BOX.width} ${from.y + BOX.height / 2}`;
  if (from.y === to.y) return `${start}H${to.x}`;
  const radius = (BOX.height + GAP.down) / 2;
  const trunk = to.x - GAP.across / 2;
  const bend = `a${radius} ${radius} 0 0`;
  return `${start}H${trunk - radius}${bend} 1 ${radius} ${radius}V${to.y + BOX.height / 2 - radius}${bend} 0 ${radius} ${radius}H${to.x}`;
}
