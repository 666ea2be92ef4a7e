import { expect, test } from 'vitest';
import { attemptNear, lanesByWorker, pathsOf } from './lanes.ts';

const attempt = (worker, step, start, end, more = {}) => ({ worker, step, start, end, phases: [], ...more });

test("a worker's builds share a lane, and its other steps take as many as they need", () => {
  const timeline = [
    attempt('a', 'read', 0, 4),
    attempt('a', 'read', 1, 2),
    attempt('a', 'build', 2, 5),
    attempt('b', 'build', 3, 6),
    attempt('a', 'build', 5, 7),
    attempt('a', 'publish', 7, 8),
  ];
  const starts = (lanes) => lanes.map((lane) => lane.map(({ start }) => start));
  const workers = lanesByWorker(timeline);
  expect(starts(workers.get('a'))).toEqual([[0, 7], [1], [2, 5]]);
  expect(starts(workers.get('b'))).toEqual([[3]]);
});

test('each DC3 level has a path of its own, and a failure is marked over its phases', () => {
  const phases = [0, 1, 0].map((level, second) => ({ phase: 'sort', level, start: second, end: second + 1 }));
  const paths = pathsOf([attempt('a', 'build', 0, 3, { phases, state: 'lost' })], 0);
  expect(Array.from(paths, ([paint, path]) => [paint, path.match(/M/g).length])).toEqual([
    ['phase-sort', 2],
    ['phase-sort level-1', 1],
    ['phase-failed', 1],
  ]);
});

test('a pointer between two attempts picks the closer', () => {
  const lane = [attempt('a', 'build', 0, 1), attempt('a', 'build', 4, 9)];
  expect([0.5, 2, 3, 20].map((time) => attemptNear(lane, time).start)).toEqual([0, 0, 4, 4]);
});
