import { fitsKernels, layOut } from './layout.ts';
import { buildOnPool } from './parallel-path.ts';
import { buildPlainly, plainMemory } from './plain-path.ts';
import { Pool } from './pool/pool.ts';
import { TUNING, type Tuning } from './tuning.ts';
import type { Algorithm, BuildRequest, BuiltTree, ShardShape } from './types.ts';

export interface EngineOptions {
  threads: number;
  /** For tests. */
  tuning?: Tuning;
}

/** What a Node.js thread holds before it does anything. */
const THREAD_BYTES = 12 * 2 ** 20;

function takesPool(shape: ShardShape, algorithm: Algorithm, threads: number, tuning: Tuning): boolean {
  return algorithm === 'dc3' && shape.symbols >= tuning.leastSymbols && fitsKernels(shape, threads, tuning);
}

/** The most bytes that building any text of this shape takes, with the text and the threads. */
export function memoryNeeded(shape: ShardShape, algorithm: Algorithm = 'dc3', threads = 1): number {
  if (!takesPool(shape, algorithm, threads, TUNING)) return plainMemory(shape);
  return layOut(shape, threads, TUNING).end + threads * THREAD_BYTES;
}

/** Builds suffix trees, one at a time, and keeps its threads and memory from one to the next. */
export class Engine {
  readonly threads: number;
  readonly #tuning: Tuning;
  #pool: Pool | undefined;

  constructor({ threads, tuning = TUNING }: EngineOptions) {
    this.threads = threads;
    this.#tuning = tuning;
  }

  /** Starts the threads ahead of the first build, which otherwise does. A failure shows in that build. */
  start(): void {
    this.#pool ??= new Pool(this.threads);
    this.#pool.start().catch(() => {});
  }

  async build(request: BuildRequest): Promise<BuiltTree> {
    const { width, documentEnds, algorithm = 'dc3' } = request;
    const shape = { symbols: documentEnds.at(-1) ?? 0, width, documents: documentEnds.length };
    if (takesPool(shape, algorithm, this.threads, this.#tuning)) {
      this.#pool ??= new Pool(this.threads);
      return buildOnPool(this.#pool, request, shape, this.#tuning);
    }
    // A large plain build needs the memory that the pool has been keeping.
    if (shape.symbols >= this.#tuning.leastSymbols) await this.close();
    return buildPlainly(request, shape);
  }

  async close(): Promise<void> {
    const pool = this.#pool;
    this.#pool = undefined;
    await pool?.close();
  }
}
