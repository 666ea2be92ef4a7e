import { expect, test } from 'vitest';
import { lastMark, Marker, markWords, nextMark } from './marks.ts';

test('marks that gather in several stripes and markers are all set, and no others', () => {
  const symbols = 5_000_000;
  const marks = new Int32Array(new SharedArrayBuffer(4 * markWords(symbols)));
  const markers = [new Marker(marks, symbols), new Marker(marks, symbols)];
  const scattered = Array.from({ length: 30_000 }, (_, i) => (i * 1_000_003) % symbols);
  const positions = [...scattered, 2 ** 21 - 1, 2 ** 21, symbols - 1];
  for (const [i, position] of positions.entries()) markers[i % 2].mark(position);
  for (const marker of markers) marker.flush();

  const found: number[] = [];
  for (let at = nextMark(marks, 0, symbols); at < symbols; at = nextMark(marks, at + 1, symbols))
    found.push(at);
  expect(found).toEqual([...new Set(positions)].sort((a, b) => a - b));
  expect(lastMark(marks, 0, symbols - 1)).toBe(found.at(-2));
});
