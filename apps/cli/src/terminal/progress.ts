import { harmless } from './harmless.ts';
import { formatSeconds } from './quantities.ts';

export interface ProgressState {
  /** What is being done now, in a word or two. */
  phase: string;
  /** How much of the whole work is done, from 0 to 1, if that is known. */
  fraction?: number;
  /** Such as `shard 2 of 5`. */
  detail?: string;
}

type Screen = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'> & { write(text: string): unknown };

/** In milliseconds. Work that ends before `quiet` shows nothing. */
const BAR_TIMES = { quiet: 150, newPhase: 80, samePhase: 80 };
const LINE_TIMES = { quiet: 500, newPhase: 500, samePhase: 5000 };

const BAR_WIDTH = 24;
const ERASE_LINE = '\r\x1b[K';

/** A bar on a terminal, and plain lines elsewhere. It uses no timer, so synchronous work can drive it. */
export class Progress {
  readonly #screen: Screen;
  readonly #now: () => number;
  readonly #drawsBar: boolean;
  #start: { at: number; fraction: number } | undefined;
  #shown: { at: number; phase: string } | undefined;
  #barIsVisible = false;

  constructor(screen: Screen, now = Date.now) {
    this.#screen = screen;
    this.#now = now;
    this.#drawsBar = screen.isTTY === true && process.env.TERM !== 'dumb';
  }

  /** Cheap enough to call thousands of times a second. */
  update(state: ProgressState): void {
    const now = this.#now();
    this.#start ??= { at: now, fraction: state.fraction ?? 0 };
    if (now < this.#nextShowing(state.phase, this.#start.at)) return;
    this.#shown = { at: now, phase: state.phase };

    const { phase, fraction, detail } = state;
    const percent = fraction === undefined ? undefined : `${Math.floor(fraction * 100)}%`;
    const parts = [percent, phase, detail, timeLeft(this.#start, now, fraction)];
    const words = harmless(parts.filter(Boolean).join('  '));
    if (this.#drawsBar) this.#drawBar(fraction, words);
    else this.#screen.write(`${words}\n`);
  }

  /** Takes the bar off the screen until the next update. `Output` does this before it prints. */
  clear(): void {
    if (this.#barIsVisible) this.#screen.write(ERASE_LINE);
    this.#barIsVisible = false;
  }

  #nextShowing(phase: string, startedAt: number): number {
    const times = this.#drawsBar ? BAR_TIMES : LINE_TIMES;
    if (!this.#shown) return startedAt + times.quiet;
    return this.#shown.at + (phase === this.#shown.phase ? times.samePhase : times.newPhase);
  }

  #drawBar(fraction: number | undefined, words: string): void {
    const filled = Math.round(Math.min(Math.max(fraction ?? 0, 0), 1) * BAR_WIDTH);
    const bar = fraction === undefined ? '' : `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} `;
    // A line that wrapped could not be erased.
    this.#screen.write(ERASE_LINE + (bar + words).slice(0, (this.#screen.columns || 80) - 1));
    this.#barIsVisible = true;
  }
}

function timeLeft(start: { at: number; fraction: number }, now: number, fraction = 0): string | undefined {
  const done = fraction - start.fraction;
  if (done < 0.01 || fraction >= 1) return undefined;
  return `${formatSeconds(Math.ceil((((now - start.at) / 1000) * (1 - fraction)) / done))} left`;
}
