import type { Box } from './layout.ts';

const THINNEST = 1.25;
const THICKEST = 7;

/** The share of its column that a box takes. The edges have the rest. */
export const BOX_SHARE = 0.73;

interface EdgesProps {
  boxes: Box[];
  chosen: Box;
}

/**
 * Drawn in columns and rows, which the style sheet scales. An edge is as thick as its share of its parent's
 * leaves. Those that lead to the chosen box and from it are drawn last, in colour.
 */
export function Edges({ boxes, chosen }: EdgesProps) {
  const way: Box[] = [];
  for (let box: Box | undefined = chosen; box; box = box.parent) way.push(box);

  const edgeTo = (box: Box) =>
    box.parent && (
      <path
        key={box.key}
        d={curveBetween(box.parent, box)}
        stroke-width={THINNEST + ((THICKEST - THINNEST) * box.leaves) / box.parent.leaves}
      />
    );

  return (
    <svg class="edges" viewBox="0 -0.5 1 1" preserveAspectRatio="none" aria-hidden="true">
      <g>{boxes.map(edgeTo)}</g>
      <g class="onward">{boxes.filter(({ parent }) => parent === chosen).map(edgeTo)}</g>
      <g class="way">{way.map(edgeTo)}</g>
    </svg>
  );
}

/** From the right side of `parent` to the left side of `child`. */
function curveBetween(parent: Box, child: Box): string {
  const start = parent.column + BOX_SHARE;
  const middle = (start + child.column) / 2;
  return `M${start} ${parent.row}C${middle} ${parent.row} ${middle} ${child.row} ${child.column} ${child.row}`;
}
