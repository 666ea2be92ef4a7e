import { CONTROL_BYTES } from '../layout.ts';
import type { SharedMemory } from './kernels.ts';

// Each word has a cache line to itself.
const CLAIMED = 16;
const TURN = 48;
const PLACED = 80;
const HALTED = 112;

/** A turn usually comes within microseconds, sooner than a sleeping thread could wake. */
const SPINS = 20_000;
/** A sleeper also wakes by itself this often, to see whether the step has been halted. */
const NAP_MILLISECONDS = 20;

/** The counters through which the threads of one step share out its tasks, and take turns. */
export class Control {
  readonly #words: Int32Array;

  constructor(memory: SharedMemory) {
    this.#words = new Int32Array(memory.buffer, 0, CONTROL_BYTES / 4);
  }

  /** Only between steps. */
  reset(): void {
    this.#words.fill(0);
  }

  /** The next task that no thread has taken. */
  claim(): number {
    return Atomics.add(this.#words, CLAIMED, 1);
  }

  get claimed(): number {
    return Atomics.load(this.#words, CLAIMED);
  }

  /** Tells every thread to leave the step, unfinished. */
  halt(): void {
    Atomics.store(this.#words, HALTED, 1);
  }

  get isHalted(): boolean {
    return Atomics.load(this.#words, HALTED) === 1;
  }

  /** Waits until every earlier task has passed the turn on. False if the step was halted instead. */
  awaitTurn(task: number): boolean {
    return this.#await(TURN, task);
  }

  passTurn(): void {
    this.#advance(TURN);
  }

  /** While it holds the turn: waits until every earlier task has ended. */
  awaitEarlierTasks(task: number): boolean {
    return this.#await(PLACED, task);
  }

  endTask(): void {
    this.#advance(PLACED);
  }

  #await(word: number, value: number): boolean {
    for (let spins = 0; ; spins++) {
      const seen = Atomics.load(this.#words, word);
      if (seen === value) return true;
      if (spins < SPINS) continue;
      if (this.isHalted) return false;
      Atomics.wait(this.#words, word, seen, NAP_MILLISECONDS);
    }
  }

  #advance(word: number): void {
    Atomics.add(this.#words, word, 1);
    Atomics.notify(this.#words, word);
  }
}
