import { randomUUID } from 'node:crypto';
import {
  type CleanOptions,
  type CleanReport,
  cleanStore,
  type RunningJob,
  type Store,
} from '@suffixmill/store';
import { leaseHolders, withLease } from '../ledger/leases.ts';
import { openJobs } from '../ledger/listing.ts';
import type { Connection } from '../redis/connection.ts';
import { keys } from '../redis/keys.ts';

/**
 * A step records a shard or an index as its job's, and then waits until no cleaner holds a lease before it relies on
 * the file. A cleaner takes its lease, and then reads those records. So one of the two always sees the other.
 */
export function clean(connection: Connection, store: Store, options: CleanOptions): Promise<CleanReport> {
  const sweep = () => cleanStore(store, { ...options, running: () => runningJobs(connection) });
  return options.dryRun ? sweep() : withLease(connection, { kind: 'cleaners', holder: randomUUID() }, sweep);
}

async function runningJobs(connection: Connection): Promise<RunningJob[]> {
  // In this order, because an upload becomes an open job before it gives up its lease.
  const ids = new Set([
    ...(await leaseHolders(connection, { kind: 'uploads' })),
    ...(await openJobs(connection)),
  ]);
  return connection.use((redis) =>
    Promise.all(
      Array.from(ids, async (job) => {
        const [marks, index] = await Promise.all([
          redis.hgetall(keys.job(job, 'steps')),
          redis.hget(keys.job(job), 'needsIndex'),
        ]);
        const shards = Object.entries(marks).flatMap(([mark, file]) =>
          mark.startsWith('staged ') ? file : [],
        );
        return { job, shards, index };
      }),
    ),
  );
}
