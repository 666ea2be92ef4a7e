import { type ErrorRecord, toErrorRecord } from '@suffixmill/core';
import { useState } from 'preact/hooks';

interface Action {
  isBusy: boolean;
  error?: ErrorRecord;
  /** Does nothing while earlier work is under way, so a double click acts once. */
  run(work: () => Promise<unknown>): Promise<void>;
  forgetError(): void;
}

/** The state of something that the user sets off. To be stopped by the user is no error. */
export function useAction(): Action {
  const [state, setState] = useState<Pick<Action, 'isBusy' | 'error'>>({ isBusy: false });

  async function run(work: () => Promise<unknown>): Promise<void> {
    if (state.isBusy) return;
    setState({ isBusy: true });
    try {
      await work();
      setState({ isBusy: false });
    } catch (thrown) {
      const error = toErrorRecord(thrown);
      setState({ isBusy: false, error: error.code === 'cancelled' ? undefined : error });
    }
  }

  return { ...state, run, forgetError: () => setState(({ isBusy }) => ({ isBusy })) };
}
