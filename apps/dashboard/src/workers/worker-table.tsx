import type { Work, WorkerStatus } from '@suffixmill/jobs';
import { nameOf, titleOf } from '../job/phases.ts';
import { jobPath } from '../routing/paths.ts';
import { formatBytes, formatCount, formatRate, formatShare } from '../text/quantities.ts';
import { Age } from '../ui/age.tsx';
import { Badge } from '../ui/badge.tsx';
import { Meter } from '../ui/meter.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { sumHistories } from './history.ts';
import { Sparkline } from './throughput-chart.tsx';

const COLUMNS: Column<WorkerStatus>[] = [
  {
    title: 'Worker',
    cell: ({ id, startedAt }) => (
      <>
        <span class="mono">{id}</span>
        <small>
          started <Age time={startedAt} />
        </small>
      </>
    ),
  },
  {
    title: 'State',
    cell: ({ stopping, work }) => <Badge state={stopping ? 'stopping' : work.length > 0 ? 'busy' : 'idle'} />,
  },
  {
    title: 'Working on',
    class: 'fill',
    cell: ({ work }) =>
      work.length > 0 ? work.map((step) => <Step key={step.job + step.label} work={step} />) : null,
  },
  { title: 'Threads', class: 'number', cell: ({ threads }) => threads },
  {
    title: 'Memory',
    cell: ({ memory: { used, budget } }) => (
      <span class="memory">
        {formatBytes(used)} of {formatBytes(budget)}
        <Meter label="Memory" value={used / budget} tone={used > budget * 0.9 ? 'warning' : 'accent'} />
      </span>
    ),
  },
  { title: 'Shards', class: 'number', cell: ({ shardsBuilt }) => formatCount(shardsBuilt) },
  {
    title: 'Throughput',
    class: 'number',
    cell: ({ history, throughput }) => (
      <span class="sparkline">
        <Sparkline history={sumHistories([history])} />
        <span>{formatRate(throughput)}</span>
      </span>
    ),
  },
];

export function WorkerTable({ workers }: { workers: WorkerStatus[] }) {
  return (
    <div class="stacked-when-narrow">
      <Table label="Workers" columns={COLUMNS} rows={workers} keyOf={({ id }) => id} />
    </div>
  );
}

function Step({ work }: { work: Work }) {
  return (
    <div>
      <a href={jobPath(work.job)}>{work.name}</a>, {titleOf(work)}
      <small>
        {nameOf(work)} · {formatShare(work.progress)}
      </small>
    </div>
  );
}
