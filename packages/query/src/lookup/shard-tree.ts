import {
  type Encoding,
  pictureOf,
  SuffixmillError,
  SuffixTree,
  type Symbols,
  type TreeReader,
} from '@suffixmill/core';
import type { Shard } from '@suffixmill/format';
import { wholeOption } from '../check-options.ts';
import type { OpenedIndex } from '../opened-index.ts';
import type { TreeOptions, TreeResult } from '../types.ts';
import { Suffixes, sizeOf } from './suffixes.ts';

const ENCODINGS = {
  text: 'utf-8',
  sequence: 'utf-8',
  binary: 'binary',
  tokens: 'tokens',
} satisfies Record<string, Encoding>;

/** A part of a shard's stored tree, read page by page. */
export function treePicture(index: OpenedIndex, options: TreeOptions): TreeResult {
  const prefix =
    options.prefix === undefined || options.prefix === '' ? [] : index.alphabet.toSymbols(options.prefix);
  const shard = options.shard ?? firstShardWith(index, Uint32Array.from(prefix));
  const picture = pictureOf(readerOf(shardOf(index, shard)), ENCODINGS[index.alphabet.kind], {
    ...options,
    prefix,
  });
  // The picture counts documents from the shard's first.
  const nodes = picture.root.count > 0 ? [picture.root] : [];
  for (const node of nodes) {
    node.document += index.firstDocuments[shard];
    for (const child of node.children) nodes.push(child);
  }
  return { shard, shards: index.manifest.shards.length, ...picture };
}

/** A shard's whole tree in memory. Nothing is rebuilt. */
export function loadTree(index: OpenedIndex, number: number): SuffixTree {
  const shard = shardOf(index, number);
  const arrays = {
    text: shard.text.read(),
    documentEnds: shard.documentEnds.read(),
    suffixArray: shard.suffixArray.read(),
    lcp: shard.lcp.read(),
    children: shard.children.read(),
  };
  const isText = ENCODINGS[index.alphabet.kind] === 'utf-8';
  return isText ? SuffixTree.fromArrays(arrays, { encoding: 'utf-8' }) : SuffixTree.fromArrays(arrays);
}

/** 0 if none has it. */
function firstShardWith(index: OpenedIndex, prefix: Symbols): number {
  const has = (shard: number) => sizeOf(new Suffixes(index.shard(shard)).find(prefix)) > 0;
  return Math.max(
    0,
    index.manifest.shards.findIndex((_, shard) => has(shard)),
  );
}

function shardOf(index: OpenedIndex, number: number): Shard {
  const { length } = index.manifest.shards;
  if (wholeOption('shard', number) < length) return index.shard(number);
  throw new SuffixmillError(
    'not_found',
    `there is no shard ${number}: the index has ${length}, numbered from 0.`,
  );
}

function readerOf(shard: Shard): TreeReader {
  return {
    leaves: shard.symbols,
    positionAt: (leaf) => shard.suffixArray.get(leaf),
    lcpAt: (leaf) => shard.lcp.get(leaf),
    childAt: (leaf) => shard.children.get(leaf),
    symbolAt: (position) => shard.text.get(position),
    documentAt: (position) => shard.documentAt(position),
    documentEnd: (document) => shard.documentEnds.get(document),
  };
}
