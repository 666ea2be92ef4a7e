import type { Job } from '@suffixmill/jobs';
import { jobPath } from '../routing/paths.ts';
import { formatBytes } from '../text/quantities.ts';
import { asSentence } from '../text/spelling.ts';
import { Age } from '../ui/age.tsx';
import { Badge } from '../ui/badge.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { JobProgress, throughputOf, timeLeftOf } from './job-figures.tsx';

const COLUMNS: Column<Job>[] = [
  {
    title: 'Name',
    class: 'fill',
    cell: ({ id, name, kind, state, error }) => (
      <>
        <a class="row-link" href={jobPath(id)}>
          {name}
        </a>{' '}
        {kind === 'dedup' && <span class="badge tone-neutral">dedup</span>}
        <small class="mono">{id}</small>
        {state === 'failed' && error && (
          <small class="job-error">{asSentence(error.message.split('\n')[0])}</small>
        )}
      </>
    ),
  },
  { title: 'State', cell: ({ state }) => <Badge state={state} /> },
  {
    title: 'Progress',
    cell: (job) => (
      <>
        <JobProgress job={job} />
        {job.state === 'running' && (
          <small class="narrow-only">
            {[throughputOf(job), timeLeftOf(job)?.concat(' left')].filter(Boolean).join('\n')}
          </small>
        )}
      </>
    ),
  },
  { title: 'Throughput', class: 'number wide-only', cell: throughputOf },
  { title: 'Time left', class: 'number wide-only', cell: timeLeftOf },
  {
    title: 'Input',
    class: 'number wide-only',
    cell: (job) => (job.inputBytes > 0 ? formatBytes(job.inputBytes) : null),
  },
  { title: 'Submitted', class: 'number wide-only muted', cell: (job) => <Age time={job.submittedAt} /> },
];

export function JobTable({ jobs }: { jobs: Job[] }) {
  return <Table label="Jobs" columns={COLUMNS} rows={jobs} keyOf={({ id }) => id} />;
}
