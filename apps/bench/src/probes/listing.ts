/** listing OCCURRENCES: lists the 2 documents of a pattern that occurs that often, and of one that occurs 10 times. */
import { SuffixTree } from '@suffixmill/core';
import { median, timed } from '../measure/rounds.ts';

export interface ListingSample {
  /** Seconds a call. */
  common: number;
  rare: number;
  isRight: boolean;
}

const [ROUNDS, CALLS] = [9, 20_000];

const occurrences = Number(process.argv[2]);
const half = 'many '.repeat(occurrences / 2) + 'rare '.repeat(5);
const tree = SuffixTree.fromDocuments([`${half}one`, 'neither word', `${half}two`]);

function secondsACall(pattern: string): number {
  const { seconds } = timed(() => {
    for (let call = 0; call < CALLS; call++) tree.documents(pattern);
  });
  return seconds / CALLS;
}

const rounds = Array.from({ length: ROUNDS }, () => [secondsACall('many'), secondsACall('rare')]);
const answers = ['many', 'rare'].map((pattern) => `${tree.count(pattern)} in ${tree.documents(pattern)}`);
const sample: ListingSample = {
  common: median(rounds.map(([common]) => common)),
  rare: median(rounds.map(([, rare]) => rare)),
  isRight: answers[0] === `${occurrences} in 0,2` && answers[1] === '10 in 0,2',
};
console.log(JSON.stringify(sample));
