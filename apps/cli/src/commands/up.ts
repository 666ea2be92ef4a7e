import { once } from 'node:events';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { type ResourceFlags, withResourceFlags } from '../flags/build.ts';
import { type ServerFlags, withServerFlags } from '../flags/server.ts';
import { redisFlag, type ServiceFlags, storeFlag } from '../flags/service.ts';
import { type Context, command, run } from '../frame/command.ts';
import { createLog } from '../service/log.ts';
import { fields } from '../terminal/table.ts';

type UpFlags = ServerFlags & ServiceFlags & ResourceFlags & { data: string };

/** Someone is waiting at the terminal, and a shard that is handed back is taken up again at the next start. */
const DRAIN_SECONDS = 2;

interface Part {
  stop(): Promise<void>;
}

export const upCommand = withServerFlags(
  withResourceFlags(
    command(
      'up',
      'run Redis, the server and a worker together',
      'up',
      'up --data /srv/suffixmill --port 8080',
    )
      .option(
        '--data <dir>',
        'where the store and the queue are kept, unless --store and --redis name others',
        'suffixmill-data',
      )
      .addOption(redisFlag())
      .addOption(storeFlag()),
  ),
  'warn',
).action(
  run(async (context, flags: UpFlags, self: Command) => {
    const { out, signal } = context;
    if (flags.redis && flags.store && self.getOptionValueSource('data') === 'cli') {
      out.warn(
        `nothing is kept in ${flags.data}, since a Redis and a store are both named.\n` +
          'To use it, leave out --redis and --store, and unset SUFFIXMILL_REDIS and SUFFIXMILL_STORE.',
      );
    }
    const parts: Part[] = [];
    try {
      await startParts(context, flags, parts);
      if (!signal.aborted) await once(signal, 'abort');
    } finally {
      // Redis goes last, so that the worker can hand back what it has not finished.
      for (const part of parts.reverse()) await part.stop();
    }
  }),
);

async function startParts({ out }: Context, flags: UpFlags, parts: Part[]): Promise<void> {
  const { checkAccessOptions, startServer } = await import('@suffixmill/server');
  const { startWorker } = await import('@suffixmill/jobs');
  const { startPrivateRedis } = await import('../service/private-redis.ts');
  const started = <Started extends Part>(part: Started): Started => {
    parts.push(part);
    return part;
  };
  checkAccessOptions(flags);
  const log = await createLog(flags.logLevel);
  const data = resolve(flags.data);
  const store = flags.store || join(data, 'store');
  const redis = flags.redis || started(await startPrivateRedis(join(data, 'redis'), log)).url;
  const { url } = started(await startServer({ ...flags, redis, store }, log));
  const { threads, memory } = flags;
  started(await startWorker({ redis, store, threads, memory, log, drainTime: DRAIN_SECONDS }));

  // An address that we were given may hold a password.
  const where = { url, store, redis: flags.redis ? undefined : redis };
  await out.result(where, () => [
    ...fields({ store, redis: where.redis, dashboard: url }),
    '',
    `Try: suffixmill submit FILE --name NAME --wait --server ${url}`,
  ]);
}
