import { workerData } from 'node:worker_threads';
import { SuffixmillError } from '@suffixmill/core';
import { expose, wrap } from 'comlink';
import { type CallerSide, fromOutcome, type Task, type ThreadSide, toOutcome } from './protocol.ts';

/** For the file of a `TaskThread`. `prepare` gets the thread's settings, and returns what runs each request. */
export function serveTask<Request, Result, Event, Settings = undefined>(
  prepare: (settings: Settings) => Task<Request, Result, Event>,
): void {
  const task = prepare(workerData.settings);
  const caller = wrap<CallerSide>(workerData.port);
  let controller = new AbortController();

  const emit = (event: Event): Promise<void> => {
    const heard = caller.emit(event).then(fromOutcome<void>);
    // The caller fails the task itself, so one that does not wait for the answer misses nothing.
    heard.catch(() => {});
    return heard;
  };
  const thread: ThreadSide = {
    run(request) {
      controller = new AbortController();
      return toOutcome(() => task(request as Request, { signal: controller.signal, emit }));
    },
    abort: () => controller.abort(new SuffixmillError('cancelled', 'cancelled.')),
  };
  expose(thread, workerData.port);
}
