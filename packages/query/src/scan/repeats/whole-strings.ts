import { isContinuationByte } from '@suffixmill/core';
import type { LoadedShard } from '../run/loaded-shard.ts';
import { nextBarrier } from './barriers.ts';

export interface StringRules {
  /** The symbols are UTF-8, and a string is made of whole characters. */
  characters: boolean;
  /** A symbol that equals nothing, not even itself, or -1. */
  barrier: number;
}

/** What stands before a document's start, or after a barrier: something unlike anything else. */
export const NOTHING = -1;

/**
 * Which prefixes of a suffix count as strings. Suffixes that share a prefix agree on how much of it counts, so
 * cutting each LCP down to that gives the suffix tree of the strings that do.
 */
export class WholeStrings {
  private readonly shards: LoadedShard[];
  private readonly characters: boolean;
  private readonly barrier: number;

  constructor(shards: LoadedShard[], { characters, barrier }: StringRules) {
    this.shards = shards;
    this.characters = characters;
    this.barrier = barrier;
  }

  /** How many of the `length` symbols at `position` make a string. */
  length(shard: number, position: number, length: number): number {
    const { text, barriers } = this.shards[shard];
    if (barriers) return nextBarrier(text, barriers, this.barrier, position, position + length) - position;
    if (!this.characters) return length;
    if (isContinuationByte(text[position])) return 0;
    let end = position + length;
    while (end < text.length && isContinuationByte(text[end])) end--;
    return end - position;
  }

  /** A number for the symbol or character before `position`, in a document that starts at `start`. */
  before(shard: number, position: number, start: number): number {
    if (position === start) return NOTHING;
    const { text } = this.shards[shard];
    let at = position - 1;
    let code = text[at];
    while (this.characters && at > start && isContinuationByte(text[at])) code = code * 256 + text[--at];
    return code === this.barrier ? NOTHING : code;
  }
}
