import { client } from '../api/client.ts';
import { useResource } from '../api/use-resource.ts';
import { plural } from '../text/quantities.ts';
import { Notice } from '../ui/notice.tsx';

const REFRESH_MILLISECONDS = 2000;

/** Warns if no worker would take the jobs that are `waiting`. */
export function NoWorkerNotice({ waiting }: { waiting: number }) {
  const { data: workers, error } = useResource(() => client.workers(), [], REFRESH_MILLISECONDS);
  if (!workers || error || workers.some(({ stopping }) => !stopping)) return null;
  return (
    <Notice tone="warning" title="No worker is running">
      {plural(waiting, 'job is', 'jobs are')} waiting. Start one with <code>suffixmill worker</code>, on this
      server's Redis and store.
    </Notice>
  );
}
