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

/** The most work for each of the quicker lanes, in symbols to look up times shards to look in. */
const COUNT_WORK = 2 ** 12;
const LOOKUP_WORK = 2 ** 18;

/** The work of a count or a match follows its input, of another look-up its results, and of a scan the corpus. */
function laneOf({ name, request, files }: Question): LaneName {
  switch (name) {
    case 'repeats':
    case 'common':
    case 'stats':
      return 'scans';
    case 'count': {
      const work = sizeOf(request.q) * files.shards;
      if (work > LOOKUP_WORK) return 'scans';
      return work > COUNT_WORK || request.ignoreCase ? 'lookups' : 'counts';
    }
    case 'match': {
      const texts = [request.q ?? '', ...(request.queries ?? []).map(({ text }) => text)];
      return request.all || sizeOf(texts) * files.shards > LOOKUP_WORK ? 'scans' : 'lookups';
    }
    default:
      return 'lookups';
  }
}

/** Even the shortest pattern costs a whole descent. */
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
