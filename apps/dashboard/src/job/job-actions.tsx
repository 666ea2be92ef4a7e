import type { Job } from '@suffixmill/jobs';
import { useCanWrite } from '../api/access.ts';
import { isOpen } from '../jobs/job-figures.tsx';
import { indexPath } from '../routing/paths.ts';

interface JobActionsProps {
  job: Job;
  isBusy: boolean;
  onChange(verb: 'cancel' | 'retry'): void;
}

/** Cancelling asks for no confirmation, since a retry keeps the shards that were built. */
export function JobActions({ job, isBusy, onChange }: JobActionsProps) {
  const canWrite = useCanWrite();
  if (job.state === 'published') {
    return job.kind === 'dedup' ? (
      <a
        class="button primary"
        href={`/v1/jobs/${job.id}/result`}
        rel="external"
        download={`${job.name}.jsonl`}
      >
        Download the result
      </a>
    ) : (
      <a class="button primary" href={indexPath(job.name, 'search', { version: job.id })}>
        Open the index
      </a>
    );
  }
  if (!canWrite) return null;
  const verb = isOpen(job) ? 'cancel' : 'retry';
  return (
    <button
      type="button"
      class={verb === 'retry' ? 'button primary' : 'button'}
      aria-disabled={isBusy}
      // The second half of a double click on Cancel would land on Retry.
      onClick={(event) => event.detail < 2 && onChange(verb)}
    >
      {verb === 'retry' ? 'Retry job' : 'Cancel job'}
    </button>
  );
}
