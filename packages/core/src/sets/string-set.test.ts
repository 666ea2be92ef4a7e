import { deepStrictEqual as same } from 'node:assert';
import { expect, test } from 'vitest';
import { compareSymbols, sharedPrefix, somePatterns, testEveryKind } from '../testing/kinds.ts';
import { sortStrings } from './sort-strings.ts';
import { StringSet } from './string-set.ts';

testEveryKind(
  'a set of pieces of the documents',
  ({ kind, documents }) => {
    const pieces = documents.flatMap((symbols) =>
      symbols.flatMap((_, i) => [symbols.slice(i, i + (i % 9)), symbols.slice(i)]),
    );
    const list = pieces.slice(documents.length % 2).map(kind.fromSymbols);
    const sorted = pieces.slice(documents.length % 2).sort(compareSymbols);
    same(sortStrings(list), sorted.map(kind.fromSymbols));

    const set = StringSet.from(list);
    const members = sorted.filter((symbols, i) => i === 0 || compareSymbols(sorted[i - 1], symbols) < 0);
    const inKind = (symbols) => symbols && kind.fromSymbols(symbols);
    same([set.size, [...set]], [members.length, members.map(inKind)]);
    for (const symbols of somePatterns(documents, 7)) {
      const text = inKind(symbols);
      const completions = members.filter((member) => sharedPrefix(member, symbols) === symbols.length);
      same(set.has(text), completions[0]?.length === symbols.length);
      same(set.predecessor(text), inKind(members.findLast((member) => compareSymbols(member, symbols) < 0)));
      same(set.successor(text), inKind(members.find((member) => compareSymbols(member, symbols) > 0)));
      same(set.withPrefix(text), completions.map(inKind));
      same(set.withPrefix(text, { limit: 2 }), completions.slice(0, 2).map(inKind));
    }
  },
  { phrases: 16, runs: 25 },
);

test('many short words over a large alphabet', () => {
  const letter = (i) => String.fromCharCode(0x4e00 + ((i % 301) ** 2 % 997));
  const words = Array.from({ length: 30_000 }, (_, i) => letter(i % 7) + letter(i >> 3) + letter(i * i));
  const members = [...new Set(words)].sort();
  const set = StringSet.from(words);
  same(sortStrings(words), words.toSorted());
  members.forEach((word, i) => {
    same(
      [set.has(word), set.predecessor(word), set.successor(`${word}!`)],
      [true, members[i - 1], members[i + 1]],
    );
  });
});

test('the empty set, and the set of the empty string', () => {
  const answers = (set) => [set.has(''), set.predecessor('a'), set.successor(''), set.withPrefix('')];
  expect(answers(StringSet.from([]))).toEqual([false, undefined, undefined, []]);
  expect(answers(StringSet.from(['', '']))).toEqual([true, '', undefined, ['']]);
});
