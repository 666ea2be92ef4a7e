import type { RemoteIndex } from '@suffixmill/client';
import type { PictureNode } from '@suffixmill/core';
import type { Text } from '@suffixmill/query';
import type { Branches, Opened } from './layout.ts';

/** Only what is drawn is fetched, so the size of the index does not matter. */
const BRANCHES_AT_A_CLICK = 8;
const BRANCHES_AT_FIRST = 4;
const OPENING_LEVELS = 4;
const OPEN_IN_A_COLUMN = 2;
const LABEL_SYMBOLS = 48;

interface Place {
  /** Without one, the server chooses. */
  shard?: number;
  signal?: AbortSignal;
}

const byLeaves = (a: PictureNode, b: PictureNode): number => b.count - a.count;

const branchesOf = ({ children, hidden }: PictureNode): Branches => ({
  children: children.toSorted(byLeaves),
  hidden,
});

/** The first picture: the node at `prefix`, and in each of a few levels the nodes with most leaves opened. */
export async function loadOpening(
  remote: RemoteIndex,
  place: Place & { prefix: Text },
): Promise<{ shard: number; root: PictureNode; opened: Opened }> {
  const { shard, root } = await remote.tree({
    ...place,
    depth: OPENING_LEVELS,
    branches: BRANCHES_AT_FIRST,
    limit: 400,
    labelLength: LABEL_SYMBOLS,
  });
  const opened = new Map<string, Branches>();
  let column = [root];
  while (column.length > 0) {
    const parents = column
      .filter(({ children }) => children.length > 0)
      .sort(byLeaves)
      .slice(0, OPEN_IN_A_COLUMN);
    for (const node of parents) opened.set(node.id, branchesOf(node));
    column = parents.flatMap(({ children }) => children);
  }
  return { shard, root, opened };
}

/** The next few children of `node`, after those that are `shown`. */
export async function loadBranches(
  remote: RemoteIndex,
  place: Place,
  node: PictureNode,
  shown: PictureNode[],
): Promise<Branches> {
  const { root } = await remote.tree({
    ...place,
    node: node.id,
    skip: shown.length,
    depth: 1,
    branches: BRANCHES_AT_A_CLICK,
    labelLength: LABEL_SYMBOLS,
  });
  const { children, hidden } = branchesOf(root);
  return { children: [...shown, ...children], hidden };
}
