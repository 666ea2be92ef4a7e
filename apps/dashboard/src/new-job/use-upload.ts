import type { RemoteSubmitOptions } from '@suffixmill/client';
import { useEffect, useRef, useState } from 'preact/hooks';
import { client } from '../api/client.ts';
import { useAction } from '../api/use-action.ts';
import { navigate } from '../routing/location.ts';
import { jobPath } from '../routing/paths.ts';

export interface Sent {
  bytes: number;
  total: number | null;
}

const NOTHING_SENT: Sent = { bytes: 0, total: null };

/** Submits a job, and goes to its page. An upload outlives the form, so other pages can be visited meanwhile. */
export function useUpload() {
  const { isBusy, error, run } = useAction();
  const [progress, setProgress] = useState(NOTHING_SENT);
  const controller = useRef<AbortController>(undefined);
  const isShown = useRef(true);
  useEffect(
    () => () => {
      isShown.current = false;
    },
    [],
  );

  /** What `prepare` throws is shown as an error from the server is. */
  function start(prepare: () => { files: File[]; options: RemoteSubmitOptions }): void {
    void run(async () => {
      const { files, options } = prepare();
      controller.current = new AbortController();
      const { signal } = controller.current;
      setProgress(NOTHING_SENT);
      const job = await guardingTheTab(
        client.submit({ files }, { ...options, signal, onUpload: setProgress }),
      );
      if (isShown.current) navigate(jobPath(job.id));
    });
  }

  return { isBusy, error, progress, start, stop: () => controller.current?.abort() };
}

/** Until `work` is over, the browser asks before it closes or reloads the tab. */
function guardingTheTab<Result>(work: Promise<Result>): Promise<Result> {
  const ask = (event: Event) => event.preventDefault();
  addEventListener('beforeunload', ask);
  return work.finally(() => removeEventListener('beforeunload', ask));
}
