import type { JobPage } from '@suffixmill/jobs';
import { client } from '../api/client.ts';
import { useResource } from '../api/use-resource.ts';
import { useLocation, useQuery, wholeParameter } from '../routing/location.ts';
import { plural } from '../text/quantities.ts';
import { Card } from '../ui/card.tsx';
import { Command } from '../ui/command.tsx';
import { Empty } from '../ui/empty.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { Pager } from '../ui/pager.tsx';
import { SearchField } from '../ui/search-field.tsx';
import { JobTable } from './job-table.tsx';
import { NewJobLink } from './new-job-link.tsx';
import { NoWorkerNotice } from './no-worker-notice.tsx';
import { STATES, StateCounts } from './state-counts.tsx';

const PAGE_SIZE = 25;
const REFRESH_MILLISECONDS = 1000;

export function JobsPage() {
  const url = useLocation();
  const state = STATES.find((known) => known === url.searchParams.get('state'));
  const search = useQuery();
  const page = wholeParameter(url, 'page', 1);
  const filter = { state, search: search || undefined, skip: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  const listing = useResource(() => client.jobs(filter), [filter], REFRESH_MILLISECONDS);
  const counts = listing.data?.counts;
  const open = counts ? counts.queued + counts.running : 0;

  return (
    <Page
      title="Jobs"
      summary="Each job reads a corpus, builds its shards and publishes an index."
      actions={<NewJobLink />}
    >
      {open > 0 && <NoWorkerNotice waiting={plural(open, 'job is', 'jobs are')} />}
      <StateCounts counts={counts} chosen={state} />
      <Card
        title={listing.data ? plural(listing.data.total, state ? `${state} job` : 'job') : 'Jobs'}
        aside={<SearchField label="Filter jobs" placeholder="Filter by name or id" />}
      >
        <Loaded resource={listing} what="the jobs">
          {({ jobs, total, counts }) => (
            <>
              {jobs.length > 0 ? <JobTable jobs={jobs} /> : <NoJobs counts={counts} />}
              <Pager page={page} size={PAGE_SIZE} total={total} />
            </>
          )}
        </Loaded>
      </Card>
    </Page>
  );
}

function NoJobs({ counts }: Pick<JobPage, 'counts'>) {
  if (STATES.some((state) => counts[state] > 0)) {
    return (
      <Empty icon="search" title="No job matches">
        <a href="/">Show all jobs</a>
      </Empty>
    );
  }
  return (
    <Empty icon="jobs" title="No jobs yet">
      <p>Start one with New job, or from a terminal:</p>
      <Command line={`suffixmill submit corpus.jsonl --name corpus --server ${location.origin}`} />
    </Empty>
  );
}
