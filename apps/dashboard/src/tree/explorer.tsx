import { type ErrorRecord, type PictureNode, toErrorRecord } from '@suffixmill/core';
import { useState } from 'preact/hooks';
import type { ShownIndex } from '../indexes/shown-index.ts';
import { ErrorNotice } from '../ui/notice.tsx';
import { Drawing } from './drawing.tsx';
import { type Box, keyOf, layOut, type Opened } from './layout.ts';
import { NodeBar } from './node-bar.tsx';
import { loadBranches } from './pictures.ts';

interface ExplorerProps {
  index: ShownIndex;
  shard: number;
  root: PictureNode;
  opened: Opened;
}

/** Keeps which nodes are open and which is chosen, and fetches branches as they are asked for. */
export function Explorer({ index, shard, root, opened: openAtFirst }: ExplorerProps) {
  const [opened, setOpened] = useState(openAtFirst);
  const [chosenKey, setChosenKey] = useState<string>();
  const [loadingKey, setLoadingKey] = useState<string>();
  const [arrivedKey, setArrivedKey] = useState<string>();
  const [error, setError] = useState<ErrorRecord>();
  const boxes = layOut(root, opened);
  const chosen = boxes.find(({ key }) => key === chosenKey) ?? boxes[0];

  async function open({ key, node }: Box): Promise<void> {
    const shown = opened.get(node.id)?.children ?? [];
    setLoadingKey(key);
    setArrivedKey(undefined);
    setError(undefined);
    try {
      const branches = await loadBranches(index.remote, { shard }, node, shown);
      setOpened((last) => new Map(last).set(node.id, branches));
      setArrivedKey(branches.children.map(keyOf).at(-1));
      // The box for the rest may be gone, so the choice passes to the child that takes its place.
      if (shown.length > 0)
        setChosenKey((last) => (last === key ? keyOf(branches.children[shown.length]) : last));
    } catch (thrown) {
      setError(toErrorRecord(thrown));
    }
    setLoadingKey((last) => (last === key ? undefined : last));
  }

  function toggle(box: Box): void {
    if (box.isOpen) setOpened((last) => new Map([...last].filter(([id]) => id !== box.node.id)));
    else if (!box.node.ends) void open(box);
  }

  return (
    <>
      <NodeBar index={index} shard={shard} box={chosen} />
      <ErrorNotice title="Could not open the node" error={error} />
      <Drawing
        boxes={boxes}
        chosen={chosen}
        loadingKey={loadingKey}
        arrivedKey={arrivedKey}
        onChoose={({ key }) => setChosenKey(key)}
        onToggle={toggle}
      />
    </>
  );
}
