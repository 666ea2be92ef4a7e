import type { JobDetail } from '@suffixmill/jobs';
import { client } from '../api/client.ts';
import { useAction } from '../api/use-action.ts';
import { useResource } from '../api/use-resource.ts';
import { isOpen } from '../jobs/job-figures.tsx';
import { NoWorkerNotice } from '../jobs/no-worker-notice.tsx';
import { asSentence } from '../text/spelling.ts';
import { Age } from '../ui/age.tsx';
import { Badge } from '../ui/badge.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { ErrorNotice, Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Attempts } from './attempts.tsx';
import { JobActions } from './job-actions.tsx';
import { JobSummary } from './job-summary.tsx';

const ATTEMPTS_FOR_SLOW_REFRESH = 200;

/** A published job never changes, but one that has stopped may be retried from elsewhere. */
function refreshOf(job: JobDetail): number | undefined {
  if (job.state === 'published') return undefined;
  return isOpen(job) && job.timeline.length < ATTEMPTS_FOR_SLOW_REFRESH ? 500 : 2000;
}

export function JobPage({ id }: { id: string }) {
  const detail = useResource(() => client.detail(id), [id], refreshOf);
  const action = useAction();
  const job = detail.data;
  const change = (verb: 'cancel' | 'retry') => action.run(() => client[verb](id).finally(detail.reload));

  return (
    <Page
      title={job?.name ?? 'Job'}
      parent={{ label: 'Jobs', href: '/' }}
      badge={job && <Badge state={job.state} />}
      summary={
        job && (
          <>
            <span class="mono">{id}</span> · {job.kind} job, submitted <Age time={job.submittedAt} />
          </>
        )
      }
      actions={job && <JobActions job={job} isBusy={action.isBusy} onChange={change} />}
    >
      <ErrorNotice title="The job was not changed" error={action.error} />
      <Loaded resource={detail} what="the job">
        {(job) => (
          <>
            {isOpen(job) && <NoWorkerNotice waiting="This job is" />}
            {job.state === 'failed' && <ErrorNotice title="The job failed" error={job.error ?? undefined} />}
            {job.warnings.length > 0 && (
              <Notice tone="warning" title="While reading the input">
                {job.warnings.map(asSentence).join('\n')}
              </Notice>
            )}
            <JobSummary job={job} />
            <Attempts job={job} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
