import type { WorkerStatus } from '@suffixmill/jobs';
import { client } from '../api/client.ts';
import { useResource } from '../api/use-resource.ts';
import { formatCount, formatRate } from '../text/quantities.ts';
import { Card } from '../ui/card.tsx';
import { Command } from '../ui/command.tsx';
import { Empty } from '../ui/empty.tsx';
import { Facts } from '../ui/facts.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { sumHistories } from './history.ts';
import { ThroughputChart } from './throughput-chart.tsx';
import { WorkerTable } from './worker-table.tsx';

const REFRESH_MILLISECONDS = 1000;

export function WorkersPage() {
  const workers = useResource(() => client.workers(), [], REFRESH_MILLISECONDS);
  return (
    <Page
      title="Workers"
      summary="A worker builds one shard at a time, on all its threads. Add more at any moment."
    >
      <Loaded resource={workers} what="the workers">
        {(workers) => (workers.length > 0 ? <Fleet workers={workers} /> : <NoWorkers />)}
      </Loaded>
    </Page>
  );
}

function Fleet({ workers }: { workers: WorkerStatus[] }) {
  const sum = (figure: 'threads' | 'throughput' | 'shardsBuilt') =>
    workers.reduce((total, worker) => total + worker[figure], 0);
  const facts = {
    Busy: `${workers.filter(({ work }) => work.length > 0).length} of ${workers.length}`,
    Threads: formatCount(sum('threads')),
    'Shards built': formatCount(sum('shardsBuilt')),
    Throughput: formatRate(sum('throughput')),
  };
  return (
    <>
      <section class="card card-body" aria-label="All workers">
        <Facts facts={facts} />
        <ThroughputChart history={sumHistories(workers.map(({ history }) => history))} />
      </section>
      <Card title="Alive now">
        <WorkerTable workers={workers} />
      </Card>
    </>
  );
}

function NoWorkers() {
  return (
    <div class="card">
      <Empty icon="worker" title="No worker is running">
        <p>Start one on any machine that reaches this server's Redis and store:</p>
        <Command line="suffixmill worker --redis URL --store STORE" />
      </Empty>
    </div>
  );
}
