export interface PictureOptions {
  /** Starts at the node that has this `id` in an earlier picture of the same tree, in place of a prefix. */
  node?: string;
  /** The most levels under the top node. Default, also for 0: 200, which is as deep as a picture goes. */
  depth?: number;
  /** The most nodes, taken level by level. Default: 200. A picture holds up to 100,000, which 0 stands for. */
  limit?: number;
  /**
   * The most children of one node; the commonest are kept. 0 means all. Default: all if the whole tree fits,
   * else 8.
   */
  branches?: number;
  /** How many of the top node's commonest children to leave out, since an earlier picture has them. Default: 0. */
  skip?: number;
  /** The most symbols of an edge to show, up to 200, which 0 stands for. Default: 32. */
  labelLength?: number;
}

export interface PictureNode {
  /** Pass it as the option `node` to see what lies below. */
  id: string;
  /** The edge from the parent, in whole characters or as token ids. The top node has the prefix. */
  label: string | number[];
  /** Whether the edge is longer than its label. */
  truncated: boolean;
  /** The length in symbols of the word that leads here. */
  depth: number;
  /** The leaves below, which are the occurrences of that word. */
  count: number;
  /** One of those occurrences; 0 and 0 if there is none. */
  document: number;
  offset: number;
  /** Whether every occurrence reaches its document's end, so that nothing lies below. */
  ends: boolean;
  /** The leaves under the children that the limits left out. Those that `skip` passed over do not count. */
  hidden: number;
  /** In suffix order. The occurrences that end here, if others go on, are one child with an empty label. */
  children: PictureNode[];
}

/** A part of a suffix tree, as plain JSON. */
export interface TreePicture {
  root: PictureNode;
  /** How many nodes it has. */
  nodes: number;
}
