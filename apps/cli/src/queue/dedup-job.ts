import { createClient } from '@suffixmill/client';
import { fromErrorRecord, SuffixmillError } from '@suffixmill/core';
import type { Job } from '@suffixmill/jobs';
import { type DedupOptions, type DedupResult, deliver } from '@suffixmill/query';
import type { IndexLocation } from '../flags/index-location.ts';
import type { Context } from '../frame/command.ts';
import { endOf, failureOf } from './show-job.ts';

/** A server does `dedup` as a queued job. This waits for it, and downloads its lines to `out`. */
export async function dedupOnServer(
  context: Context,
  { server, token, name }: Extract<IndexLocation, { kind: 'server' }>,
  { minLength, keep, cut, ranges, out }: DedupOptions,
): Promise<DedupResult> {
  const client = createClient({ url: server, token });
  let ended: Job | undefined;
  // The job is submitted only once `out` has been opened.
  async function* lines(): AsyncGenerator<Uint8Array> {
    const { id } = await client.submitDedup(name, { minLength, keep, cut, ranges });
    ended = await endOf(context, client, id);
    if (ended.state !== 'published') throw fromErrorRecord(failureOf(ended));
    for await (const piece of await client.result(id)) {
      context.signal.throwIfAborted();
      yield piece;
    }
  }
  await deliver(lines(), out);
  if (!ended?.result) throw new SuffixmillError('internal', 'the server published no report of its dedup.');
  const { bytes, ...report } = ended.result;
  return report;
}
