import type { StepRecord } from '@suffixmill/engine';
import { sum } from './rounds.ts';

export type Step = Pick<StepRecord, 'seconds' | 'taskSeconds' | 'secondsInTurn'>;

/** A build as it ran: its steps, and the time on the clock of those and of all between them. */
export interface Schedule {
  threads: number;
  seconds: number;
  steps: Step[];
}

/** Seconds in which no more than one thread can work, by cause. */
export interface SerialTime {
  /** Between steps, and in handing each to the threads and back. */
  coordinator: number;
  /** All work that is done in turn, even while another thread finds something else to do. */
  inTurn: number;
  /** At the end of each step, when one thread is left with the last task. */
  lastTask: number;
}

/** When each thread ends, latest first, if tasks are taken in order by whichever thread is free. */
function finishingTimes(tasks: Float64Array, threads: number): number[] {
  const clocks = new Array<number>(threads).fill(0);
  for (const seconds of tasks) clocks[clocks.indexOf(Math.min(...clocks))] += seconds;
  return clocks.sort((a, b) => b - a);
}

export function serialTime({ threads, seconds, steps }: Schedule): SerialTime {
  const time = { coordinator: seconds - sum(steps.map((step) => step.seconds)), inTurn: 0, lastTask: 0 };
  for (const step of steps) {
    const [last, lastButOne = 0] = finishingTimes(step.taskSeconds, threads);
    // What the tasks do not explain was spent waiting for a turn, or else on the coordinator's messages.
    time.coordinator += Math.max(0, step.seconds - last - step.secondsInTurn);
    time.inTurn += step.secondsInTurn;
    // A step's only task has no one to take turns with, and its work must not count twice.
    time.lastTask += last - lastButOne - (step.taskSeconds.length === 1 ? step.secondsInTurn : 0);
  }
  return time;
}

/** The seconds that the same tasks would take on `threads` threads, if none of them slowed another. */
export function replay(schedule: Schedule, threads: number): number {
  const lengths = schedule.steps.map(({ taskSeconds, secondsInTurn }) =>
    Math.max(finishingTimes(taskSeconds, threads)[0], secondsInTurn),
  );
  return serialTime(schedule).coordinator + sum(lengths);
}
