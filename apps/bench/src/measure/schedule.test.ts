import { describe, expect, test } from 'vitest';
import { replay, serialTime } from './schedule.ts';

const step = (seconds, tasks, secondsInTurn = 0) => ({
  seconds,
  taskSeconds: Float64Array.from(tasks),
  secondsInTurn,
});
const onTwo = (seconds, ...steps) => ({ threads: 2, seconds, steps });
const equalTasks = (count) => new Array(count).fill(1);

describe('the time in which only one thread has work', () => {
  test('is none if equal tasks fill both threads', () => {
    expect(serialTime(onTwo(2, step(2, equalTasks(4))))).toEqual({ coordinator: 0, inTurn: 0, lastTask: 0 });
  });

  test("holds the coordinator's time between steps and within them", () => {
    expect(serialTime(onTwo(10, step(3, equalTasks(4)), step(1, equalTasks(2)))).coordinator).toBe(6 + 1);
  });

  test('holds a giant task, less what the other thread does beside it', () => {
    expect(serialTime(onTwo(10, step(10, [10, 1, 1, 1, 1]))).lastTask).toBe(6);
    expect(serialTime(onTwo(12, step(12, [1, 1, 1, 1, 10]))).lastTask).toBe(10);
  });

  test('counts work in turn once, though it also makes others wait', () => {
    expect(serialTime(onTwo(4, step(4, equalTasks(4), 3)))).toEqual({
      coordinator: 0,
      inTurn: 3,
      lastTask: 0,
    });
    expect(serialTime(onTwo(5, step(5, [5], 3)))).toEqual({ coordinator: 0, inTurn: 3, lastTask: 2 });
  });
});

describe('a replay', () => {
  test('shares tasks out until each has a thread', () => {
    const schedule = onTwo(8, step(8, equalTasks(16)));
    expect([1, 2, 3, 8, 16, 64].map((threads) => replay(schedule, threads))).toEqual([16, 8, 6, 2, 1, 1]);
  });

  test('starts tasks in their order, and a step only after the one before', () => {
    expect(replay(onTwo(6, step(4, [1, 1, 1, 3]), step(2, [2])), 3)).toBe(4 + 2);
  });

  test("shortens neither the coordinator's time nor work in turn", () => {
    expect(replay(onTwo(8 + 3, step(8, equalTasks(16), 5)), 64)).toBe(5 + 3);
  });
});
