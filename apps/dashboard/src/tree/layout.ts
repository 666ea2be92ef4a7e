import type { PictureNode } from '@suffixmill/core';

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

/**
 * The boxes in reading order. A node stands level with its first child, so opening one moves nothing but the rows
 * below it, and it stays under the pointer.
 */
export function layOut(root: PictureNode, opened: Opened): Box[] {
  const boxes: Box[] = [];
  let row = 0;

  function place(node: PictureNode, parent?: Box): void {
    const branches = node.ends ? undefined : opened.get(node.id);
    const column = parent ? parent.column + 1 : 0;
    const key = keyOf(node);
    const box = {
      key,
      node,
      isRest: false,
      isOpen: Boolean(branches),
      leaves: node.count,
      parent,
      column,
      row,
    };
    boxes.push(box);
    if (!branches?.children.length) row++;
    for (const child of branches?.children ?? []) place(child, box);
    if (branches?.hidden) {
      boxes.push({
        key: `${key} rest`,
        node,
        isRest: true,
        isOpen: false,
        leaves: branches.hidden,
        parent: box,
        column: column + 1,
        row: row++,
      });
    }
  }

  place(root);
  return boxes;
}

/** The nodes from the top down to this box's. */
export function pathTo(box: Box): PictureNode[] {
  const above = box.parent ? pathTo(box.parent) : [];
  return box.isRest ? above : [...above, box.node];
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
