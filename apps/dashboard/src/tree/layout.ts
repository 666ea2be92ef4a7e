import type { PictureNode } from '@suffixmill/core';
import type { Text } from '@suffixmill/query';
import { join } from '../text/spelling.ts';

/** The children of an open node that have been fetched, commonest first, and the leaves under the rest. */
export interface Branches {
  children: PictureNode[];
  hidden: number;
}

/** The open nodes, by id. */
export type Opened = ReadonlyMap<string, Branches>;

/** One box of the drawing: a node, or with `isRest` those children of `node` that are not shown. */
export interface Box {
  key: string;
  node: PictureNode;
  isRest: boolean;
  isOpen: boolean;
  leaves: number;
  parent?: Box;
  column: number;
  row: number;
}

/** The suffixes that end at a node may share its id. */
export const keyOf = ({ id, ends }: PictureNode): string => (ends ? `${id} end` : id);

/** Rows between the children of one node and those of the next. */
const FAMILY_GAP = 0.4;

/**
 * The boxes in reading order. Children start level with their parent, or as soon below it as their column has room.
 * So edges never cross, and opening a node moves nothing in its own column: it stays under the pointer.
 */
export function layOut(root: PictureNode, opened: Opened): Box[] {
  const boxes: Box[] = [];
  const freeRows = [0];

  function add(box: Omit<Box, 'column' | 'row'>): Box {
    const column = box.parent ? box.parent.column + 1 : 0;
    boxes.push({ ...box, column, row: freeRows[column]++ });
    return boxes[boxes.length - 1];
  }

  function place(node: PictureNode, parent?: Box): void {
    const branches = node.ends ? undefined : opened.get(node.id);
    const key = keyOf(node);
    const box = add({ key, node, isRest: false, isOpen: Boolean(branches), leaves: node.count, parent });
    if (!branches) return;
    const next = box.column + 1;
    freeRows[next] = Math.max(box.row, next in freeRows ? freeRows[next] + FAMILY_GAP : 0);
    for (const child of branches.children) place(child, box);
    if (branches.hidden > 0)
      add({ key: `${key} rest`, node, isRest: true, isOpen: false, leaves: branches.hidden, parent: box });
  }

  place(root);
  return boxes;
}

/** The nodes from the top down to this box's. */
export function pathTo(box: Box): PictureNode[] {
  const above = box.parent ? pathTo(box.parent) : [];
  return box.isRest ? above : [...above, box.node];
}

/** The text just before this box's label, as far back as it is known: the end of a label that was cut short is not. */
export function leadOf({ parent }: Box): Text {
  return !parent || parent.node.truncated ? '' : join(leadOf(parent), parent.node.label);
}

/** The box that a key moves to from `box`, if any. Up and down stay in the column. */
export function neighbourOf(boxes: Box[], box: Box, key: string): Box | undefined {
  const column = boxes.filter((other) => other.column === box.column);
  const moves: Record<string, Box | undefined> = {
    ArrowUp: column[column.indexOf(box) - 1],
    ArrowDown: column[column.indexOf(box) + 1],
    ArrowLeft: box.parent,
    ArrowRight: box.isOpen ? boxes[boxes.indexOf(box) + 1] : undefined,
    Home: boxes[0],
    End: column.at(-1),
  };
  return moves[key];
}
