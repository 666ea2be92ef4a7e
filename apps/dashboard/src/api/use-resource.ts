import { type ErrorRecord, toErrorRecord } from '@suffixmill/core';
import { useEffect, useState } from 'preact/hooks';

const RETRY_MILLISECONDS = 1500;

interface Answer<Data> {
  data?: Data;
  error?: ErrorRecord;
}

export interface Resource<Data> extends Answer<Data> {
  /** The inputs have changed, and `data` still answers the earlier ones. */
  isStale: boolean;
  reload(): void;
}

type Load<Data> = (signal: AbortSignal) => Promise<Data>;

/** Milliseconds until the next load. Without it, or with undefined from it, the answer is final. */
type Refresh<Data> = number | ((data: Data) => number | undefined);

/**
 * What `load` answers for these `inputs`, which must be plain JSON. An outage is ridden out: the last answer stays,
 * and `load` is tried again until the server is back.
 */
export function useResource<Data>(
  load: Load<Data>,
  inputs: unknown[],
  refresh?: Refresh<Data>,
): Resource<Data> {
  const question = JSON.stringify(inputs);
  const [answer, setAnswer] = useState<Answer<Data> & { question?: string }>({});
  const [round, setRound] = useState(0);

  useEffect(() => {
    const controller = new AbortController();
    void keepLoading(load, refresh, controller.signal, ({ data, error }) =>
      setAnswer((last) => {
        const stillHolds = error?.code === 'unavailable' && last.question === question;
        return { question, error, data: stillHolds ? last.data : data };
      }),
    );
    return () => controller.abort();
  }, [question, round]);

  const isStale = answer.question !== question;
  return {
    data: answer.data,
    error: isStale ? undefined : answer.error,
    isStale,
    reload() {
      setAnswer((last) => ({ ...last, error: undefined }));
      setRound((last) => last + 1);
    },
  };
}

/** One request at a time, so a slow server is never given a backlog. */
async function keepLoading<Data>(
  load: Load<Data>,
  refresh: Refresh<Data> | undefined,
  signal: AbortSignal,
  onAnswer: (answer: Answer<Data>) => void,
): Promise<void> {
  while (!signal.aborted) {
    let answer: Answer<Data>;
    let delay: number | undefined;
    try {
      const data = await load(signal);
      answer = { data };
      delay = typeof refresh === 'function' ? refresh(data) : refresh;
    } catch (error) {
      answer = { error: toErrorRecord(error) };
      if (refresh !== undefined || answer.error?.code === 'unavailable') delay = RETRY_MILLISECONDS;
    }
    if (signal.aborted) return;
    onAnswer(answer);
    if (delay === undefined) return;
    await pause(delay);
  }
}

/** A hidden tab is given no frames, so it asks nothing until it is looked at again. */
function pause(milliseconds: number): Promise<unknown> {
  return new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), milliseconds));
}
