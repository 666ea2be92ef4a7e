import { Control } from './control.ts';
import { type Instance, instantiate, type Kernels, type Program, type State } from './kernels.ts';

/** The kernels, and the one kind of task that is made of several. */
export interface Tasks extends Kernels {
  induceBlock(start: number, end: number, isDown: 0 | 1): void;
}

/** One step of a build: a list of calls to one kernel, which may run in any order unless they take turns. */
export interface Step {
  kernel: keyof Tasks;
  /** The arguments of each task, one after another. */
  tasks: Uint32Array;
  taskCount: number;
  state: Partial<State>;
  /** Which scratch memory this thread uses. No two threads of a step have the same. */
  seat: number;
}

/** What one thread did in a step. */
export interface Share {
  /** For each task that it ran: its number, its result, and its milliseconds of work. */
  done: number[];
  /** The milliseconds of that work in which it held the turn. */
  inTurn: number;
}

/** Above this, a histogram for each block costs more than it saves. */
const MOST_RESERVED_BUCKETS = 256;

/** One thread's use of the kernels. It takes tasks from a step until none are left. */
export class Hand {
  readonly kernels: Instance;
  readonly control: Control;
  #state: Partial<State> = {};
  #waited = 0;
  #inTurn = 0;

  constructor(program: Program) {
    this.kernels = instantiate(program);
    this.control = new Control(program.memory);
  }

  adopt(state: Partial<State>, seat: number): void {
    const { scratch = 0, scratchBytes = 0 } = state;
    if (state !== this.#state) {
      this.#state = state;
      for (const name of Object.keys(state) as (keyof State)[]) this.#assign(name, state[name]);
    }
    this.#assign('seat', seat);
    this.#assign('scratch', scratch + seat * scratchBytes);
  }

  #assign(name: keyof State | 'seat', value = 0): void {
    const global = this.kernels[name];
    if (global) global.value = value;
  }

  work({ kernel, tasks, taskCount, state, seat }: Step): Share {
    this.adopt(state, seat);
    const arity = tasks.length / taskCount;
    const reserves = (state.alphabetSize ?? 0) <= MOST_RESERVED_BUCKETS;
    const done: number[] = [];
    this.#inTurn = 0;
    for (let task = this.control.claim(); task < taskCount; task = this.control.claim()) {
      if (this.control.isHalted) break;
      const row = tasks.subarray(task * arity, (task + 1) * arity);
      const started = performance.now();
      this.#waited = 0;
      const result =
        kernel === 'induceBlock'
          ? this.#induceBlock(task, row[0], row[1], row[2] as 0 | 1, reserves)
          : Reflect.apply(this.kernels[kernel], undefined, row);
      done.push(task, result >>> 0, performance.now() - started - this.#waited);
    }
    return { done, inTurn: this.#inTurn };
  }

  /**
   * Blocks read the text side by side, and take their slots in the buckets in turn. A block that found none of
   * its own slots empty only reserves in its turn, and fills afterwards. Tasks are claimed in order, so whoever
   * is waited for is running, and this needs no particular number of threads.
   */
  #induceBlock(task: number, start: number, end: number, isDown: 0 | 1, mayReserve: boolean): void {
    const { kernels, control } = this;
    const reserves = kernels.readBlock(start, end, isDown) === 0 && mayReserve;
    if (reserves) kernels.countBlock();

    const ready = performance.now();
    if (!control.awaitTurn(task) || !(reserves || control.awaitEarlierTasks(task))) return;
    const turnBegan = performance.now();
    if (reserves) kernels.reserve(isDown);
    else kernels.placeInTurn(start, end, isDown);
    control.passTurn();
    this.#waited = turnBegan - ready;
    this.#inTurn += performance.now() - turnBegan;

    if (reserves) kernels.placeReserved(isDown);
    control.endTask();
    if (isDown) kernels.clearFlags(start, end);
  }
}
