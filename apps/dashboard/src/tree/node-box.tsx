import { formatCompact, formatCount, plural } from '../text/quantities.ts';
import { SPACE_SIGN, withSigns } from '../text/spelling.ts';
import { CorpusText } from '../ui/corpus-text.tsx';
import { Icon } from '../ui/icon.tsx';
import { type Box, leadOf } from './layout.ts';

const LEAST_ROUNDED_COUNT = 100_000;
const LEAD_CHARACTERS = 16;

interface NodeBoxProps {
  box: Box;
  isChosen: boolean;
  isLoading: boolean;
  onActivate(box: Box): void;
}

/** The label of the edge that leads to a node, after a faint reminder of the text before it, and its leaves. */
export function NodeBox({ box, isChosen, isLoading, onActivate }: NodeBoxProps) {
  const { node, isRest, isOpen, leaves, column, row } = box;
  const lead = leadOf(box);
  const showsLead = !isRest && node.label.length > 0 && typeof lead === 'string';
  const kind = isRest ? 'rest' : node.ends ? 'leaf' : 'inner';
  return (
    <button
      type="button"
      role="treeitem"
      class={`node ${kind}`}
      style={{ '--column': column, '--row': row }}
      title={plural(leaves, 'leaf', 'leaves')}
      tabIndex={isChosen ? 0 : -1}
      aria-level={column + 1}
      aria-selected={isChosen}
      aria-expanded={kind === 'inner' ? isOpen : undefined}
      onClick={() => onActivate(box)}
    >
      <span class="node-label" data-lead={showsLead ? reminderOf(lead) : undefined}>
        <Label box={box} />
      </span>{' '}
      <span class="node-count">
        {leaves < LEAST_ROUNDED_COUNT ? formatCount(leaves) : formatCompact(leaves)}
      </span>
      {isLoading ? <span class="spinner" /> : kind !== 'leaf' && <Icon name={isOpen ? 'minus' : 'plus'} />}
    </button>
  );
}

const reminderOf = (lead: string): string =>
  withSigns([...lead].slice(-LEAD_CHARACTERS).join('')).replaceAll(' ', SPACE_SIGN);

function Label({ box: { node, isRest, parent } }: { box: Box }) {
  if (isRest) return <span class="muted">more</span>;
  if (node.label.length === 0) return <span class="muted">{parent ? 'document ends' : 'root'}</span>;
  return <CorpusText text={node.label} as="label" />;
}
