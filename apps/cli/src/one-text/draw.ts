import { extname } from 'node:path';
import { type DrawingFormat, drawTree, type PictureOptions, type TreePicture } from '@suffixmill/core';
import { type PatternFlags, patternReader } from '../ask/patterns.ts';
import { withOpenedIndex } from '../ask/with-opened-index.ts';
import type { Output } from '../frame/output.ts';
import { treeOf } from './answers.ts';
import { typedTexts, wrongUsage } from './read-texts.ts';
import { writeResult } from './write-result.ts';

export interface TreeFlags extends PatternFlags, PictureOptions {
  text?: string[];
  prefix?: string;
  shard?: number;
  format?: DrawingFormat | 'json';
  out?: string;
}

const BY_EXTENSION: Record<string, TreeFlags['format']> = {
  '.svg': 'svg',
  '.dot': 'dot',
  '.gv': 'dot',
  '.json': 'json',
};

export async function draw(out: Output, argument: string | undefined, flags: TreeFlags): Promise<void> {
  const { node, depth, limit, branches, skip, labelLength, prefix, shard } = flags;
  const options = { node, depth, limit, branches, skip, labelLength };
  if (argument === undefined && flags.text) {
    return show(out, treeOf(typedTexts(flags.text)).picture({ ...options, prefix }), flags);
  }
  if (argument === undefined || flags.text) throw wrongUsage('give either an index or --text.');
  await withOpenedIndex(argument, flags, async (index) => {
    const pattern = prefix ? (await patternReader(index, flags))(prefix) : undefined;
    const picture = await index.tree({ ...options, prefix: pattern, shard });
    if (shard === undefined && picture.shards > 1) {
      out.note(
        `Each of the ${picture.shards} shards has a tree, and this is shard ${picture.shard}'s. See another with --shard.`,
      );
    }
    await show(out, picture, flags);
  });
}

async function show(out: Output, picture: TreePicture, flags: TreeFlags): Promise<void> {
  const format = flags.format ?? BY_EXTENSION[extname(flags.out ?? '').toLowerCase()] ?? 'text';
  const drawing = format === 'json' ? `${JSON.stringify(picture)}\n` : drawTree(picture, format);
  if (flags.out !== undefined) return writeResult(out, flags.out, drawing, picture);
  const isAsked = flags.format !== undefined && format !== 'json';
  await out.result({ ...picture, drawing: isAsked ? drawing : undefined }, () => drawing.trimEnd());
}
