/** count TEXT PATTERNS: counts each pattern in the text's tree. The patterns are as the libdivsufsort driver's. */
import { readFileSync } from 'node:fs';
import { SuffixTree } from '@suffixmill/core';
import { timed } from '../measure/rounds.ts';

export interface CountSample {
  seconds: number;
  /** The first pass also builds what the tree makes on first use. */
  firstSeconds: number;
  occurrences: number;
}

const [text, packed] = process.argv.slice(2).map((file) => new Uint8Array(readFileSync(file)));
const patterns: Uint8Array[] = [];
for (let at = 0; at < packed.length; at += 1 + packed[at]) {
  patterns.push(packed.subarray(at + 1, at + 1 + packed[at]));
}
const tree = SuffixTree.from(text);
const countAll = (): number => patterns.reduce((total, pattern) => total + tree.count(pattern), 0);
const first = timed(countAll);
const { seconds, result } = timed(countAll);
console.log(
  JSON.stringify({ seconds, firstSeconds: first.seconds, occurrences: result } satisfies CountSample),
);
