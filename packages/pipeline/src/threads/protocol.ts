import { type ErrorRecord, fromErrorRecord, toErrorRecord } from '@suffixmill/core';

/** What a task may use of its caller. */
export interface TaskContext<Event> {
  signal: AbortSignal;
  /** Passes plain data to the caller's `onEvent`, in order, and settles as that does. It need not be awaited. */
  emit(event: Event): Promise<void>;
}

export type Task<Request, Result, Event> = (request: Request, context: TaskContext<Event>) => Promise<Result>;

/** Comlink loses an error's code, so failures cross as values. */
export type Outcome<Value> = { value: Value } | { error: ErrorRecord };

/** What the thread exposes. */
export interface ThreadSide {
  run(request: unknown): Promise<Outcome<unknown>>;
  abort(): void;
}

/** What the caller exposes, on the same port, so that no event can arrive after its task's result. */
export interface CallerSide {
  emit(event: unknown): Promise<Outcome<void>>;
}

export async function toOutcome<Value>(work: () => Promise<Value> | Value): Promise<Outcome<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { error: toErrorRecord(error) };
  }
}

export function fromOutcome<Value>(outcome: Outcome<Value>): Value {
  if ('error' in outcome) throw fromErrorRecord(outcome.error);
  return outcome.value;
}
