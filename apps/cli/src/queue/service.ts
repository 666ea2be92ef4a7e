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

/** A flag goes before a variable. Between equals the direct way wins, as a server would only pass things on. */
export function chosenServer(flags: ServiceFlags, direct: 'redis' | 'store'): string | undefined {
  const isTyped = (flag: keyof ServiceFlags) =>
    flags[flag] !== process.env[`SUFFIXMILL_${flag.toUpperCase()}`];
  return !flags[direct] || (isTyped('server') && !isTyped(direct)) ? flags.server : undefined;
}

export async function useService<Result>(
  flags: ServiceFlags,
  work: (service: Service) => Promise<Result>,
): Promise<Result> {
  const { redis, store, token } = flags;
  const server = chosenServer(flags, 'redis');
  if (server) {
    const { createClient } = await import('@suffixmill/client');
    return work(createClient({ url: server, token }));
  }
  if (redis) return useQueue({ redis, store }, work);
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
