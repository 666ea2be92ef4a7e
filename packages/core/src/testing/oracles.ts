/** The three arrays by their definitions, slowly. Nothing here shares logic with the builders. */
import { splitPriority } from '../build/child-table.ts';
import type { Symbols } from '../symbols.ts';

/** For each position, where its document ends. */
function endsByPosition(documentEnds: Uint32Array): number[] {
  const ends: number[] = [];
  for (const end of documentEnds) while (ends.length < end) ends.push(end);
  return ends;
}

function sharedLength(text: Symbols, ends: number[], a: number, b: number): number {
  let length = 0;
  while (a + length < ends[a] && b + length < ends[b] && text[a + length] === text[b + length]) length++;
  return length;
}

export function naiveSuffixArray(text: Symbols, documentEnds: Uint32Array): Uint32Array {
  const ends = endsByPosition(documentEnds);
  const positions = ends.map((_, position) => position);
  positions.sort((a, b) => {
    const length = sharedLength(text, ends, a, b);
    const next = (start: number) => (start + length < ends[start] ? text[start + length] : -1);
    return next(a) - next(b) || a - b;
  });
  return Uint32Array.from(positions);
}

export function naiveLcp(text: Symbols, documentEnds: Uint32Array, suffixArray: Uint32Array): Uint32Array {
  const ends = endsByPosition(documentEnds);
  return suffixArray.map((position, i) =>
    i === 0 ? 0 : sharedLength(text, ends, suffixArray[i - 1], position),
  );
}

export function naiveChildTable(lcp: Uint32Array): Uint32Array {
  const children = new Uint32Array(lcp.length);
  const ranges = [{ first: 0, last: lcp.length - 1, isLeft: false }];
  for (const { first, last, isLeft } of ranges) {
    if (first >= last) continue;
    let split = first + 1;
    for (let i = split + 1; i <= last; i++) {
      if ((lcp[i] - lcp[split] || splitPriority(i) - splitPriority(split)) < 0) split = i;
    }
    if (isLeft) children[last] = last - split;
    else children[first] = split - first;
    ranges.push({ first, last: split - 1, isLeft: true }, { first: split, last, isLeft: false });
  }
  return children;
}

export function naiveArrays(text: Symbols, documentEnds: Uint32Array) {
  const suffixArray = naiveSuffixArray(text, documentEnds);
  const lcp = naiveLcp(text, documentEnds, suffixArray);
  return { suffixArray, lcp, children: naiveChildTable(lcp) };
}
