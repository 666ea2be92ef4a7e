import type { RemoteSubmitOptions } from '@suffixmill/client';
import { useEffect, useRef, useState } from 'preact/hooks';
import { client } from '../api/client.ts';
import { useAction } from '../api/use-action.ts';
import { navigate, useLocation } from '../routing/location.ts';
import { jobPath, NEW_JOB_PATH } from '../routing/paths.ts';

interface Sent {
  bytes: number;
  total: number | null;
}

export type Upload = ReturnType<typeof useUpload>;

const NOTHING_SENT: Sent = { bytes: 0, total: null };

/** Submits a job. It outlives the form, so other pages can be visited meanwhile; from the form it leads to the job. */
export function useUpload() {
  const { isBusy, error, run, forgetError } = useAction();
  const [progress, setProgress] = useState(NOTHING_SENT);
  const controller = useRef<AbortController>(undefined);
  useEffect(forgetError, [useLocation().pathname]);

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
      if (location.pathname === NEW_JOB_PATH) navigate(jobPath(job.id));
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
