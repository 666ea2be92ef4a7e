import type { Symbols, SymbolWidth } from '@suffixmill/core';

export type Algorithm = 'dc3' | 'sais';

export type BuildPhase = 'sort' | 'lcp' | 'tree';

/** What decides the memory that a shard's build needs. */
export interface ShardShape {
  symbols: number;
  width: SymbolWidth;
  documents: number;
}

export interface BuildProgress {
  phase: BuildPhase;
  /** While DC3 sorts: the recursion level at work, from 0. */
  level?: number;
  /** How much of the whole build is done, from 0 to 1. It never falls. */
  fraction: number;
}

/** One step of the pool, as it ran. A step's tasks start in order, and the next step waits for them all. */
export interface StepRecord {
  phase: BuildPhase;
  kernel: string;
  level: number;
  /** By the clock. */
  seconds: number;
  /** The work of each task, without any waiting. */
  taskSeconds: Float64Array;
  /** The part of that work that only one thread at a time can do. */
  secondsInTurn: number;
}

export interface BuildRequest {
  width: SymbolWidth;
  /** Where each document ends in the joined text. It never falls, and its last entry is the text's length. */
  documentEnds: Uint32Array;
  /** Fills the engine's own memory with the joined text, so that the text is never held twice. */
  load(text: Symbols): Promise<void> | void;
  /** Default: `dc3`. Both give the same arrays. */
  algorithm?: Algorithm;
  signal?: AbortSignal;
  onProgress?(progress: BuildProgress): void;
  onStep?(step: StepRecord): void;
  /** Hands over each array as soon as it is final, so that it can be written while the next is computed. */
  onArray?(name: 'suffixArray' | 'lcp' | 'children', array: Uint32Array): void;
}

/** Views of the engine's memory. They hold until its next build. */
export interface BuiltTree {
  text: Symbols;
  suffixArray: Uint32Array;
  lcp: Uint32Array;
  /** The Cartesian tree of `lcp`, as a child table. */
  children: Uint32Array;
  /** What really ran: a shard too small or too large for the kernels takes `sais`. */
  algorithm: Algorithm;
  seconds: Record<BuildPhase, number>;
}
