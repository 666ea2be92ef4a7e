import { toErrorRecord } from '@suffixmill/core';
import type { Endings } from '../events/endings.ts';
import { hasEnded, readRecord, toJob } from '../ledger/records.ts';
import type { Connection } from '../redis/connection.ts';
import type { Job } from '../types.ts';
import type { WaitOptions } from './job-queue.ts';

/** The end is heard of at once. These are for progress, and for an end that was missed. */
const POLL_MILLISECONDS = { watched: 200, unwatched: 1000 };

export async function waitForJob(
  connection: Connection,
  endings: Endings,
  id: string,
  { signal, onProgress }: WaitOptions & { signal: AbortSignal },
): Promise<Job> {
  for (;;) {
    signal.throwIfAborted();
    const nap = endings.nap(POLL_MILLISECONDS[onProgress ? 'watched' : 'unwatched'], signal, id);
    try {
      const job = await readRecord(connection, id).then(toJob, (error) => {
        if (toErrorRecord(error).code !== 'unavailable') throw error;
      });
      if (job) onProgress?.(job);
      if (job && hasEnded(job.state)) return job;
      await nap.over;
    } finally {
      nap.end();
    }
  }
}
