import type { RemoteIndex } from '@suffixmill/client';
import type { PictureNode } from '@suffixmill/core';
import type { Text } from '@suffixmill/query';
import type { Branches, Opened } from './layout.ts';

/** Only what is drawn is fetched, so the size of the index does not matter. */
const BRANCHES_AT_A_CLICK = 8;
const BRANCHES_AT_FIRST = 4;
const OPENING_LEVELS = 4;
const LABEL_SYMBOLS = 48;

interface Place {
  shard: number;
  signal?: AbortSignal;
}

const branchesOf = ({ children, hidden }: PictureNode): Branches => ({
  children: children.toSorted((a, b) => b.count - a.count),
  hidden,
});

/** The first picture: the node at `prefix`, opened a few levels along its commonest branches. */
export async function loadOpening(
  remote: RemoteIndex,
  place: Place & { prefix: Text },
): Promise<{ root: PictureNode; opened: Opened }> {
  const { root } = await remote.tree({
    ...place,
    depth: OPENING_LEVELS,
    branches: BRANCHES_AT_FIRST,
    limit: 400,
    labelLength: LABEL_SYMBOLS,
  });
  const opened = new Map<string, Branches>();
  const open = (node: PictureNode, levels: number): void => {
    if (node.children.length === 0 || levels === 0) return;
    const branches = branchesOf(node);
    opened.set(node.id, branches);
    const [first, second] = branches.children;
    open(first, levels - 1);
    if (second && node === root) open(second, 1);
  };
  open(root, OPENING_LEVELS);
  return { root, opened };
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
