import { useLayoutEffect, useRef } from 'preact/hooks';
import { BOX_SHARE, Edges } from './edges.tsx';
import { type Box, neighbourOf } from './layout.ts';
import { NodeBox } from './node-box.tsx';

interface DrawingProps {
  boxes: Box[];
  chosen: Box;
  loadingKey?: string;
  /** The last of the boxes that have just been fetched. */
  arrivedKey?: string;
  onChoose(box: Box): void;
  onToggle(box: Box): void;
}

/** The tree is one stop for the Tab key, and the arrows move within it. */
export function Drawing({ boxes, chosen, loadingKey, arrivedKey, onChoose, onToggle }: DrawingProps) {
  const tree = useRef<HTMLDivElement>(null);
  const isInUse = useRef(false);
  useLayoutEffect(() => {
    if (!isInUse.current) return;
    const element = tree.current?.querySelector<HTMLElement>('[aria-selected="true"]');
    element?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [chosen.key]);
  // New children may stand far below their parent, under those of other nodes.
  useLayoutEffect(() => {
    const element = tree.current?.querySelectorAll('.node')[boxes.findIndex(({ key }) => key === arrivedKey)];
    element?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [arrivedKey]);

  function choose(box: Box): void {
    isInUse.current = true;
    onChoose(box);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.metaKey || !/^(Arrow\w+|Home|End)$/.test(event.key)) return;
    event.preventDefault();
    const neighbour = neighbourOf(boxes, chosen, event.key);
    if (event.key === (chosen.isOpen ? 'ArrowLeft' : 'ArrowRight')) onToggle(chosen);
    else if (neighbour) choose(neighbour);
  }

  function activate(box: Box): void {
    choose(box);
    onToggle(box);
  }

  const last = (axis: 'column' | 'row') => Math.max(...boxes.map((box) => box[axis]));
  return (
    <div class="tree-frame">
      <div
        ref={tree}
        class="tree"
        role="tree"
        aria-label="Suffix tree"
        style={{ '--box-share': BOX_SHARE, '--last-column': last('column'), '--last-row': last('row') }}
        onKeyDown={onKeyDown}
      >
        <Edges boxes={boxes} chosen={chosen} />
        {boxes.map((box) => (
          <NodeBox
            key={box.key}
            box={box}
            isChosen={box === chosen}
            isLoading={box.key === loadingKey}
            onActivate={activate}
          />
        ))}
      </div>
    </div>
  );
}
