import type { Client } from '@suffixmill/client';
import { SuffixmillError } from '@suffixmill/core';
import type { JobQueue } from '@suffixmill/jobs';
import type { Command } from 'commander';
import { redisFlag, type ServiceFlags, serverFlag, storeFlag, tokenFlag } from '../flags/service.ts';

/** The queue itself, or a server in front of it. They answer to the same calls. */
export type Service = JobQueue | Client;

export function withServiceFlags(command: Command): Command {
  for (const flag of [redisFlag(), storeFlag(), serverFlag(), tokenFlag()]) {
    command.addOption(flag.helpGroup('Reaching the service:'));
  }
  return command;
}

/** A flag goes before a variable. Between equals, Redis goes before a server, which would only pass things on. */
export async function useService<Result>(
  flags: ServiceFlags,
  work: (service: Service) => Promise<Result>,
): Promise<Result> {
  const { redis, server, token } = flags;
  const onlyServerIsTyped =
    server !== process.env.SUFFIXMILL_SERVER && redis === process.env.SUFFIXMILL_REDIS;
  if (server && (!redis || onlyServerIsTyped)) {
    const { createClient } = await import('@suffixmill/client');
    return work(createClient({ url: server, token }));
  }
  if (redis) return useQueue({ redis, store: flags.store }, work);
  throw new SuffixmillError(
    'invalid_argument',
    'no service is named.\nPass --redis URL and --store LOCATION, or --server URL. "suffixmill up" starts a service.',
  );
}

export async function useQueue<Result>(
  { redis, store }: { redis: string; store?: string },
  work: (queue: JobQueue) => Promise<Result>,
): Promise<Result> {
  const { connectQueue } = await import('@suffixmill/jobs');
  const queue = await connectQueue({ redis, store });
  try {
    return await work(queue);
  } finally {
    await queue.close();
  }
}
