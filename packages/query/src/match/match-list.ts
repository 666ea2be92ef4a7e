import type { Match, QueryMatches } from '../types.ts';

const LEAST_PILE = 4096;

/** `+` goes before `-`, as it does in ASCII. */
function byPlace(a: Match, b: Match): number {
  return (
    a.queryOffset - b.queryOffset ||
    a.document - b.document ||
    a.offset - b.offset ||
    (a.strand === b.strand ? a.length - b.length : a.strand === '+' ? -1 : 1)
  );
}

/** Those that lie within no other, in order. Of several with the same range, the one at the first place. */
function keepLongest(matches: Match[]): Match[] {
  matches.sort((a, b) => a.queryOffset - b.queryOffset || b.length - a.length || byPlace(a, b));
  let reached = 0;
  return matches.filter(({ queryOffset, length }) => {
    const goesFurther = queryOffset + length > reached;
    if (goesFurther) reached = queryOffset + length;
    return goesFurther;
  });
}

/** Gathers one query's matches from all shards and strands, and sheds on the way those that cannot be listed. */
export class MatchList {
  readonly #all: boolean;
  readonly #limit: number;
  /** With `all`, the matches to list: one more than the limit, at most, after each shedding. */
  #listed: Match[] = [];
  /** The longest matches, and those that came since they were last picked out. They give the coverage. */
  #longest: Match[] = [];
  #shedAt = LEAST_PILE;

  constructor(all: boolean, limit: number) {
    this.#all = all;
    this.#limit = limit;
  }

  /** How many matches it holds. */
  get size(): number {
    return Math.max(this.#listed.length, this.#longest.length);
  }

  add(match: Match): void {
    if (this.#all) this.#listed.push(match);
    if (this.#longest.push(match) < this.#shedAt) return;
    this.#longest = keepLongest(this.#longest);
    this.#shedAt = 2 * this.#longest.length + LEAST_PILE;
    if (this.#listed.length > 2 * this.#limit)
      this.#listed = this.#listed.sort(byPlace).slice(0, this.#limit + 1);
  }

  finish(): Pick<QueryMatches, 'covered' | 'matches' | 'truncated'> {
    const longest = keepLongest(this.#longest);
    let covered = 0;
    let reached = 0;
    for (const { queryOffset, length } of longest) {
      covered += Math.min(length, queryOffset + length - reached);
      reached = queryOffset + length;
    }
    const matches = this.#all ? this.#listed.sort(byPlace) : longest;
    if (matches.length <= this.#limit) return { covered, matches };
    return { covered, matches: matches.slice(0, this.#limit), truncated: true };
  }
}
