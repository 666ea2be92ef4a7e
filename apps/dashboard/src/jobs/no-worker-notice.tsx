import { client } from '../api/client.ts';
import { useResource } from '../api/use-resource.ts';
import { Notice } from '../ui/notice.tsx';

const REFRESH_MILLISECONDS = 2000;

/** Warns if no worker would take what is `waiting`: "2 jobs are". */
export function NoWorkerNotice({ waiting }: { waiting: string }) {
  const { data: workers, error } = useResource(() => client.workers(), [], REFRESH_MILLISECONDS);
  if (!workers || error || workers.some(({ stopping }) => !stopping)) return null;
  return (
    <Notice tone="warning" title="No worker is running">
      {waiting} waiting. Start one with <code>suffixmill worker</code>, on this server's Redis and store.
    </Notice>
  );
}
