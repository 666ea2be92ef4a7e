import { edgeBetween } from './geometry.ts';
import type { Box } from './layout.ts';

const THINNEST = 1.25;
const THICKEST = 9;

/** An edge is as thick as its share of its parent's leaves. Those that lead to the chosen box are drawn last, in colour. */
export function Edges({ boxes, chosen }: { boxes: Box[]; chosen: Box }) {
  const way: Box[] = [];
  for (let box: Box | undefined = chosen; box; box = box.parent) way.push(box);

  const edgeTo = (box: Box) =>
    box.parent && (
      <path
        key={box.key}
        d={edgeBetween(box.parent, box)}
        stroke-width={THINNEST + ((THICKEST - THINNEST) * box.leaves) / box.parent.leaves}
      />
    );

  return (
    <svg class="edges" aria-hidden="true">
      <g>{boxes.map(edgeTo)}</g>
      <g class="way">{way.map(edgeTo)}</g>
    </svg>
  );
}
