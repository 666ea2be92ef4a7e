import { type AddressInfo, isIPv6 } from 'node:net';
import { SuffixmillError } from '@suffixmill/core';
import { connectQueue } from '@suffixmill/jobs';
import { Catalog, openStore } from '@suffixmill/store';
import { type Logger, pino } from 'pino';
import { Credentials } from './access/credentials.ts';
import { type App, createApp } from './app.ts';
import { Metrics } from './metrics.ts';
import { dashboardRoutes } from './pages/dashboard.ts';
import { queueBoardRoutes } from './pages/queue-board.ts';
import { QueryPool } from './queries/query-pool.ts';
import { ServedVersions } from './queries/served-versions.ts';
import { eventRoutes } from './routes/events.ts';
import { healthRoutes } from './routes/health.ts';
import { downloadRoutes, indexRoutes } from './routes/indexes.ts';
import { jobRoutes } from './routes/jobs.ts';
import { questionRoutes } from './routes/questions.ts';
import { sessionRoutes } from './routes/session.ts';
import { submitRoutes } from './routes/submit.ts';
import type { Services } from './services.ts';
import { type ServerOptions, type Settings, settle } from './settings.ts';
import { watchPublications, watchRedis } from './watch.ts';

const ROUTES = [
  submitRoutes,
  jobRoutes,
  indexRoutes,
  downloadRoutes,
  questionRoutes,
  eventRoutes,
  sessionRoutes,
  healthRoutes,
  queueBoardRoutes,
  dashboardRoutes,
];

/** How long the requests under way may take, once the server is told to stop. */
const DRAIN_MILLISECONDS = 10_000;

export interface RunningServer {
  url: string;
  stop(): Promise<void>;
}

/** Resolves once it listens. It needs the store, but starts without Redis, and takes jobs when that appears. */
export async function startServer(
  options: ServerOptions,
  log: Logger = pino({ enabled: false }),
): Promise<RunningServer> {
  const settings = settle(options);
  const stopping = new AbortController();
  const services = await openServices(settings, log, stopping.signal);
  const app = await createApp(settings, services.credentials, log);
  app.addHook('onResponse', services.metrics.recordAnswer);
  for (const addRoutes of ROUTES) addRoutes(app, services);

  async function stop(): Promise<void> {
    stopping.abort();
    await drain(app);
    await Promise.all([services.pool.close(), services.queue.close()]);
  }

  try {
    const url = await listen(app, settings);
    void watchRedis(services, log);
    void watchPublications(services, log);
    return { url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function openServices(settings: Settings, log: Logger, stopping: AbortSignal): Promise<Services> {
  const catalog = new Catalog(openStore(settings.store));
  await catalog.store.check();
  const queue = await connectQueue({ redis: settings.redis, store: settings.store, requireRedis: false });
  const metrics = new Metrics();
  const pool = new QueryPool(settings, (cause) => {
    metrics.threadDeaths.inc();
    log.error({ err: cause }, 'a query thread died, and will be replaced');
  });
  const versions = new ServedVersions(catalog, log);
  return {
    settings,
    credentials: new Credentials(settings),
    catalog,
    queue,
    versions,
    pool,
    metrics,
    stopping,
  };
}

async function listen(app: App, { host, port }: Settings): Promise<string> {
  await app.ready();
  try {
    await app.listen({ host, port });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === 'EADDRINUSE'
      ? new SuffixmillError(
          'conflict',
          `port ${port} is in use. Stop what holds it, or choose another with --port.`,
        )
      : new SuffixmillError(
          'io_error',
          `cannot listen on ${host}, port ${port} (${message}). Check --host and --port.`,
        );
  }
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${(app.server.address() as AddressInfo).port}`;
}

async function drain(app: App): Promise<void> {
  // A connection that is busy now would be kept alive after its answer.
  const sweep = setInterval(() => app.server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => app.server.closeAllConnections(), DRAIN_MILLISECONDS);
  await app.close();
  clearInterval(sweep);
  clearTimeout(deadline);
}
