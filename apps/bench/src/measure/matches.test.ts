import { expect, test } from 'vitest';
import { differences, mummerMatches, ourMatches } from './matches.ts';

const REFERENCE = '>gi|1|one first chromosome\nACGT\n>two\nACGT\n';

const MUMMER = `> q1
  gi|1|one         1         5        20
  two             31         1        25
> unmatched
> q2
  two              7         9        21
`;

const OURS = JSON.stringify({
  queries: [
    {
      name: 'q1 a strain',
      matches: [
        { queryOffset: 0, document: 1, offset: 30, length: 25 },
        { queryOffset: 4, document: 0, offset: 0, length: 20 },
      ],
    },
    { name: 'unmatched', matches: [] },
    { name: 'q2', matches: [{ queryOffset: 8, document: 1, offset: 6, length: 21 }] },
  ],
});

test("MUMmer's matches and ours are spelt alike, whatever their order", () => {
  expect(mummerMatches(MUMMER)).toEqual(['q1 4 gi|1|one 0 20', 'q1 0 two 30 25', 'q2 8 two 6 21']);
  expect(differences(ourMatches(OURS, REFERENCE), mummerMatches(MUMMER))).toEqual([]);
});

test('a match that is missing, surplus or given twice is a difference', () => {
  expect(differences(['both', 'twice', 'twice', 'ours'], ['theirs', 'twice', 'both'])).toEqual([
    'twice',
    'ours',
    'theirs',
  ]);
});
