import type { QuestionName, RequestOf } from '@suffixmill/client/schemas';
import { type ErrorRecord, fromErrorRecord } from '@suffixmill/core';
import { machineLimits } from '@suffixmill/engine';
import type { Limits } from '../settings.ts';
import { Lane } from './lane.ts';
import type { IndexFiles } from './served-versions.ts';

export type Asked = { [Name in QuestionName]: { name: Name; request: RequestOf<Name> } }[QuestionName];

export type Question = Asked & {
  files: IndexFiles;
  /** It came in a query string, where token ids can only be written as text. */
  isTyped: boolean;
};

/** JSON is made in the thread, where a large answer holds up no one. */
export type Answer = string | ErrorRecord;

export interface ThreadSettings {
  maxResults: number;
  /** Bytes that a question about the whole corpus may take. */
  memory: number;
}

type LaneName = 'counts' | 'lookups' | 'scans';

/** The most symbols, over all its patterns, in a question of each of the quicker lanes. */
const COUNT_SYMBOLS = 1024;
const LOOKUP_SYMBOLS = 65_536;

/** The work of a count follows its patterns, of a look-up its results, and of a scan the corpus. */
export function laneOf({ name, request }: Asked): LaneName {
  switch (name) {
    case 'repeats':
    case 'common':
    case 'stats':
      return 'scans';
    case 'count': {
      const symbols = sizeOf(request.q);
      if (symbols > LOOKUP_SYMBOLS) return 'scans';
      return symbols > COUNT_SYMBOLS || request.ignoreCase ? 'lookups' : 'counts';
    }
    case 'match': {
      const texts = [request.q ?? '', ...(request.queries ?? []).map(({ text }) => text)];
      return request.all || sizeOf(texts) > LOOKUP_SYMBOLS ? 'scans' : 'lookups';
    }
    default:
      return 'lookups';
  }
}

/** Even a short pattern costs a descent in every shard. */
function sizeOf(patterns: { length: number }[]): number {
  return patterns.reduce((sum, { length }) => sum + Math.max(length, 16), 0);
}

/** Answers questions in three lanes of threads, so that none waits behind one of a heavier kind. */
export class QueryPool {
  readonly #lanes: Record<LaneName, Lane<Question, Answer>>;

  constructor({ maxResults, queryTimeout }: Limits, onDeath: (cause: Error | undefined) => void) {
    const machine = machineLimits();
    const within = (least: number, most: number, threads: number) =>
      Math.max(least, Math.min(most, Math.floor(threads)));
    const scanThreads = within(2, 4, machine.threads / 2);
    const workerData: ThreadSettings = { maxResults, memory: Math.floor(machine.memory / 2 / scanThreads) };
    const file = new URL('./query.thread.js', import.meta.url);
    const common = { file, workerData, timeoutSeconds: queryTimeout, onDeath };
    this.#lanes = {
      counts: new Lane({
        ...common,
        threads: within(1, 4, machine.threads - 1),
        batch: 128,
        backlog: 10_000,
      }),
      // More threads than cores, so that a few slow ones leave room for the rest.
      lookups: new Lane({ ...common, threads: within(4, 16, machine.threads * 2), batch: 1, backlog: 1000 }),
      scans: new Lane({ ...common, threads: scanThreads, batch: 1, backlog: 32 }),
    };
    this.#lanes.counts.warmUp();
  }

  /** `abandonment` is asked for only where stopping the work is worth a thread. */
  async ask(question: Question, abandonment: () => AbortSignal): Promise<string> {
    const lane = laneOf(question);
    const answer = await this.#lanes[lane].ask(question, lane === 'counts' ? undefined : abandonment());
    if (typeof answer === 'string') return answer;
    throw fromErrorRecord(answer);
  }

  load(): Record<string, number> {
    return Object.fromEntries(Object.entries(this.#lanes).map(([name, lane]) => [name, lane.load]));
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.#lanes).map((lane) => lane.close()));
  }
}
