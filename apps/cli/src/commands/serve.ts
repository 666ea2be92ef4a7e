import { once } from 'node:events';
import type { ServerOptions } from '@suffixmill/server';
import { type ServerFlags, withServerFlags } from '../flags/server.ts';
import { redisFlag, storeFlag } from '../flags/service.ts';
import { command, run } from '../frame/command.ts';
import { createLog } from '../service/log.ts';

export const serveCommand = withServerFlags(
  command(
    'serve',
    'serve the HTTP API and the dashboard',
    'serve --redis redis://127.0.0.1:6379 --store ./store',
    'serve --redis redis://queue:6379 --store s3://corpora/indexes --host 0.0.0.0',
  )
    .addOption(redisFlag().makeOptionMandatory())
    .addOption(storeFlag().makeOptionMandatory()),
  'info',
).action(
  run(async ({ out, signal }, flags: ServerFlags & ServerOptions) => {
    const { startServer } = await import('@suffixmill/server');
    const server = await startServer(flags, await createLog(flags.logLevel));
    try {
      await out.result({ url: server.url }, ({ url }) => `Serving at ${url}`);
      if (!signal.aborted) await once(signal, 'abort');
    } finally {
      await server.stop();
    }
  }),
);
