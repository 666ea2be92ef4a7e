import { formatCompact, formatCount, plural } from '../text/quantities.ts';
import { CorpusText } from '../ui/corpus-text.tsx';
import { Icon } from '../ui/icon.tsx';
import { BOX, cornerOf } from './geometry.ts';
import type { Box } from './layout.ts';

const LEAST_ROUNDED_COUNT = 100_000;

interface NodeBoxProps {
  box: Box;
  isChosen: boolean;
  isLoading: boolean;
  onActivate(box: Box): void;
}

/** The label of the edge that leads to a node, and the count of the leaves under it. */
export function NodeBox({ box, isChosen, isLoading, onActivate }: NodeBoxProps) {
  const { node, isRest, isOpen, leaves, column } = box;
  const { x, y } = cornerOf(box);
  const kind = isRest ? 'rest' : node.ends ? 'leaf' : 'inner';
  return (
    <button
      type="button"
      role="treeitem"
      class={`node ${kind}`}
      style={{ left: `${x}px`, top: `${y}px`, width: `${BOX.width}px`, height: `${BOX.height}px` }}
      title={plural(leaves, 'leaf', 'leaves')}
      tabIndex={isChosen ? 0 : -1}
      aria-level={column + 1}
      aria-selected={isChosen}
      aria-expanded={kind === 'inner' ? isOpen : undefined}
      onClick={() => onActivate(box)}
    >
      <span class="node-label">
        <Label box={box} />
      </span>{' '}
      <span class="node-count">
        {leaves < LEAST_ROUNDED_COUNT ? formatCount(leaves) : formatCompact(leaves)}
      </span>
      {isLoading ? <span class="spinner" /> : kind !== 'leaf' && <Icon name={isOpen ? 'minus' : 'plus'} />}
    </button>
  );
}

function Label({ box: { node, isRest, parent } }: { box: Box }) {
  if (isRest) return <span class="muted">more</span>;
  if (node.label.length === 0) return <span class="muted">{parent ? 'document ends' : 'root'}</span>;
  return <CorpusText text={node.label} as="label" />;
}
