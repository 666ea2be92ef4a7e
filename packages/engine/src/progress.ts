import type { BuildPhase, BuildProgress } from './types.ts';

/** The stages of a build in order, each with its usual part of the time, and the kernel that takes most of that. */
const STAGES = {
  encode: { phase: 'sort', from: 0, to: 0.07, kernel: 'encode' },
  prefixes: { phase: 'sort', from: 0.07, to: 0.32, kernel: 'sortByPrefix' },
  dc3: { phase: 'sort', from: 0.32, to: 0.45, kernel: undefined },
  induceUp: { phase: 'sort', from: 0.45, to: 0.58, kernel: 'induceBlock' },
  induceDown: { phase: 'sort', from: 0.58, to: 0.7, kernel: 'induceBlock' },
  shallow: { phase: 'lcp', from: 0.7, to: 0.82, kernel: 'compareNeighbours' },
  deep: { phase: 'lcp', from: 0.82, to: 0.9, kernel: 'finishDeep' },
  tree: { phase: 'tree', from: 0.9, to: 1, kernel: 'buildChunkTree' },
} as const;

type Stage = keyof typeof STAGES;

const WATCH_MILLISECONDS = 100;

/** Turns the stage at work, and how far it has come, into one fraction that never falls. */
export class Gauge {
  readonly #onProgress: ((progress: BuildProgress) => void) | undefined;
  #stage: Stage = 'encode';
  #level = 0;
  #fraction = 0;

  constructor(onProgress: ((progress: BuildProgress) => void) | undefined) {
    this.#onProgress = onProgress;
  }

  get phase(): BuildPhase {
    return STAGES[this.#stage].phase;
  }

  enter(stage: Stage): void {
    this.#stage = stage;
    this.#report(0);
  }

  /** DC3's depth is not known ahead, so going down approaches half of its stage, and coming up does the rest. */
  enterLevel(level: number, direction: 'down' | 'up'): void {
    this.#level = level;
    const below = (2 / 3) ** (level + 1) / 2;
    this.#report(direction === 'down' ? 1 / 3 - below : 1 / 2 + below);
  }

  /** Follows a running step, if it is the stage's long one, until the returned function is called. */
  watch(kernel: string, stepFraction: () => number): () => void {
    if (!this.#onProgress || kernel !== STAGES[this.#stage].kernel) return () => {};
    const timer = setInterval(() => this.#report(Math.min(stepFraction(), 1)), WATCH_MILLISECONDS);
    return () => clearInterval(timer);
  }

  #report(stageFraction: number): void {
    const { phase, from, to } = STAGES[this.#stage];
    this.#fraction = Math.max(this.#fraction, from + (to - from) * stageFraction);
    this.#onProgress?.({
      phase,
      level: phase === 'sort' ? this.#level : undefined,
      fraction: this.#fraction,
    });
  }
}
