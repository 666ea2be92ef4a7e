import type { Connection } from '../redis/connection.ts';
import { script } from '../redis/script.ts';
import type { WorkerStatus } from '../types.ts';

/** Whatever can die without a word holds a lease, which runs out unless it is renewed. */
export type LeaseKind = 'uploads' | 'cleaners';

const LEASE_MILLISECONDS = 30_000;

const renew = script<{ kind: LeaseKind; holder: string; milliseconds: number }>(`
call('ZREMRANGEBYSCORE', P .. ':leases:' .. a.kind, 0, now)
if a.milliseconds > 0 then call('ZADD', P .. ':leases:' .. a.kind, now + a.milliseconds, a.holder)
else call('ZREM', P .. ':leases:' .. a.kind, a.holder) end
`);

export const leaseHolders = script<{ kind: LeaseKind }, string[]>(`
return call('ZRANGEBYSCORE', P .. ':leases:' .. a.kind, now, '+inf')
`);

/** Holds a lease while `work` runs. A renewal that fails is made up for by the next. */
export async function withLease<Result>(
  connection: Connection,
  lease: { kind: LeaseKind; holder: string },
  work: () => Promise<Result>,
): Promise<Result> {
  const extend = (milliseconds: number) => renew(connection, { ...lease, milliseconds });
  await extend(LEASE_MILLISECONDS);
  const timer = setInterval(() => extend(LEASE_MILLISECONDS).catch(() => {}), LEASE_MILLISECONDS / 10);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    await extend(0).catch(() => {});
  }
}

/** Shows a worker for so long. With 0 milliseconds it leaves the list. */
export const showWorker = script<{ id: string; status: string; milliseconds: number }>(`
call('HSET', P .. ':workers', a.id, a.status)
call('ZADD', P .. ':leases:workers', now + a.milliseconds, a.id)
for _, id in ipairs(call('ZRANGEBYSCORE', P .. ':leases:workers', 0, now)) do
  call('HDEL', P .. ':workers', id)
  call('ZREM', P .. ':leases:workers', id)
end
`);

const workerStatuses = script<object, string[]>(`
local statuses = {}
for _, id in ipairs(call('ZRANGEBYSCORE', P .. ':leases:workers', now, '+inf')) do
  table.insert(statuses, call('HGET', P .. ':workers', id) or nil)
end
return statuses
`);

/** Oldest first. */
export async function liveWorkers(connection: Connection): Promise<WorkerStatus[]> {
  const workers: WorkerStatus[] = (await workerStatuses(connection, {})).map((json) => JSON.parse(json));
  return workers.sort((a, b) => Date.parse(a.startedAt) - Date.parse(b.startedAt) || (a.id < b.id ? -1 : 1));
}
