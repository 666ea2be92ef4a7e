import type { Flow } from '../flow/flow.ts';
import type { QueueName } from '../flow/steps.ts';
import { liveWorkers } from '../ledger/leases.ts';
import { countJobs } from '../ledger/listing.ts';
import type { Connection } from '../redis/connection.ts';
import { keys } from '../redis/keys.ts';
import type { Phase, QueueMetrics } from '../types.ts';

const PHASES: Phase[] = ['read', 'load', 'sort', 'lcp', 'tree', 'write', 'publish', 'dedup'];

export async function readMetrics(connection: Connection, flow: Flow): Promise<QueueMetrics> {
  const depth = async (name: QueueName) => {
    const counts = await flow.queues[name].getJobCounts('wait', 'prioritized', 'active', 'delayed');
    return { waiting: counts.wait + counts.prioritized, active: counts.active, delayed: counts.delayed };
  };
  const [jobs, workers, totals, read, build, publish] = await connection.use((redis) =>
    Promise.all([
      countJobs(connection),
      liveWorkers(connection),
      redis.hgetall(keys.totals),
      depth('read'),
      depth('build'),
      depth('publish'),
    ]),
  );
  const total = (name: string): number => Number(totals[name] ?? 0);
  return {
    jobs,
    depth: { read, build, publish },
    workers: workers.length,
    phaseSeconds: Object.fromEntries(PHASES.map((phase) => [phase, total(phase)])) as Record<Phase, number>,
    shardsBuilt: total('shardsBuilt'),
    symbolsBuilt: total('symbolsBuilt'),
  };
}
