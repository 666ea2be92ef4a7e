import { setTimeout as delay } from 'node:timers/promises';
import * as schemas from '@suffixmill/client/schemas';
import { Registry } from 'prom-client';
import type { App } from '../app.ts';
import { contentOf } from '../http/openapi.ts';
import type { Services } from '../services.ts';

const STORE_PATIENCE_MILLISECONDS = 2000;

export function healthRoutes(app: App, { catalog, queue, pool, metrics, stopping }: Services): void {
  const tags = ['health'];
  const config = { needs: 'link' } as const;

  app.get(
    '/healthz',
    {
      config,
      schema: { tags, summary: 'Say that the process is alive', response: { 200: schemas.liveness } },
    },
    () => ({ alive: true as const }),
  );

  async function probe() {
    const storeAnswers = Promise.race([
      catalog.store.check().then(() => true),
      delay(STORE_PATIENCE_MILLISECONDS, false, { ref: false }),
    ]).catch(() => false);
    const [hasStore, redis] = await Promise.all([storeAnswers, queue.health()]);
    return { ready: hasStore && !stopping.aborted, store: hasStore, redis: redis.reachable };
  }

  // It needs no token, so callers share a probe: they cannot multiply the load on the store.
  let probing: ReturnType<typeof probe> | undefined;
  app.get(
    '/readyz',
    {
      config,
      schema: {
        tags,
        summary: 'Say whether questions can be answered, which takes the store but not Redis',
        response: { 200: schemas.readiness, 503: schemas.readiness },
      },
    },
    async (_request, reply) => {
      probing ??= probe().finally(() => {
        probing = undefined;
      });
      const readiness = await probing;
      return reply.code(readiness.ready ? 200 : 503).send(readiness);
    },
  );

  app.get(
    '/v1/health',
    {
      schema: {
        tags,
        summary: 'Say whether Redis answers, and whether it could lose jobs',
        response: { 200: schemas.redisHealth },
      },
    },
    () => queue.health(),
  );

  app.get(
    '/metrics',
    {
      schema: {
        tags,
        summary: 'Report metrics',
        response: { 200: contentOf('text/plain', 'For Prometheus') },
      },
    },
    async (_request, reply) =>
      reply.type(Registry.PROMETHEUS_CONTENT_TYPE).send(await metrics.report(queue, pool.load())),
  );
}
