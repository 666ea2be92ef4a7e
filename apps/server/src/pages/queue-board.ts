import { createBullBoard } from '@bull-board/api';
import { BullMQAdapter } from '@bull-board/api/bullMQAdapter';
import { FastifyAdapter } from '@bull-board/fastify';
import { SuffixmillError } from '@suffixmill/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { forbidden } from '../access/guard.ts';
import type { App } from '../app.ts';
import { Refusal, sendProblem } from '../http/problems.ts';
import type { Services } from '../services.ts';
import { contentSecurityPolicy } from './policy.ts';

const PREFIX = '/queues';

/** Its page sets a base address and has inline styles. */
const POLICY = contentSecurityPolicy({ 'base-uri': "'self'", 'style-src': "'self' 'unsafe-inline'" });

/** A step's data tells a worker what to read, so no request may write any. */
const WRITES_STEP_DATA = /\/(add|update-data)$|\/job-schedulers\//;

const WEB_FONTS = /<link href="https:[^>]*>/g;

/** Bull Board. It changes things only by methods other than GET, which the guard keeps from the read-only token. */
export function queueBoardRoutes(app: App, { queue }: Services): void {
  const serverAdapter = new FastifyAdapter().setBasePath(PREFIX);
  createBullBoard({
    queues: queue.bullQueues.map((bullQueue) => new BullMQAdapter(bullQueue)),
    serverAdapter,
    options: { uiConfig: { boardTitle: 'suffixmill queues', miscLinks: [{ text: 'Dashboard', url: '/' }] } },
  });

  app.register(async (scope) => {
    scope.addHook('onRoute', (route) => {
      route.schema = { ...route.schema, hide: true };
      route.errorHandler = sendFailure;
    });
    scope.addHook('onRequest', async ({ routeOptions: { url = '' } }, reply) => {
      reply.header('content-security-policy', POLICY);
      if (WRITES_STEP_DATA.test(url))
        throw forbidden('steps cannot be added or edited here. Submit a job instead.');
      // Its calls would wait for Redis to return.
      if (url.startsWith(`${PREFIX}/api/`) && !(await queue.health()).reachable) {
        throw new SuffixmillError('unavailable', 'Redis is down.');
      }
    });
    scope.addHook('onSend', async (_request, reply, payload) => {
      const isPage =
        typeof payload === 'string' && String(reply.getHeader('content-type')).startsWith('text/html');
      return isPage ? payload.replace(WEB_FONTS, '') : payload;
    });
    await scope.register(serverAdapter.registerPlugin(), { prefix: PREFIX });
  });
}

/** Bull Board would call every refusal a fault of the server. And it has no way to sign in, as the dashboard has. */
function sendFailure(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const mustSignIn = error instanceof Refusal && error.status === 401;
  if (mustSignIn && request.headers.accept?.includes('text/html')) reply.redirect('/');
  else sendProblem(error, request, reply);
}
