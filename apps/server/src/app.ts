import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import rateLimit from '@fastify/rate-limit';
import { SuffixmillError } from '@suffixmill/core';
import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Credentials } from './access/credentials.ts';
import { guard } from './access/guard.ts';
import { describeApi } from './http/openapi.ts';
import { Refusal, sendProblem, sendUnreadable } from './http/problems.ts';
import { logAnswer } from './http/request-log.ts';
import { validatorCompiler } from './http/validation.ts';
import type { Settings } from './settings.ts';

export type App = FastifyInstance<
  Server,
  IncomingMessage,
  ServerResponse,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** How long a connection may be silent in both directions, beyond the time that a question may take. */
const SILENCE_SECONDS = 300;

/** Fastify with all that holds for every route: limits, access, validation, errors and the log. */
export async function createApp(
  settings: Settings,
  credentials: Credentials,
  log: FastifyBaseLogger,
): Promise<App> {
  const app = Fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    bodyLimit: settings.maxBody,
    connectionTimeout: Math.ceil(settings.queryTimeout + SILENCE_SECONDS) * 1000,
    frameworkErrors: sendProblem,
    clientErrorHandler: sendUnreadable,
    // A request that arrives while we stop is answered, and its connection closed.
    return503OnClosing: false,
    routerOptions: { maxParamLength: 1000 },
  }).withTypeProvider<ZodTypeProvider>();

  app.decorateReply('failure', undefined);
  app.setValidatorCompiler(validatorCompiler);
  // Schemas describe answers; they do not filter them.
  app.setSerializerCompiler(() => JSON.stringify);
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler(({ method }) => {
    throw new SuffixmillError('not_found', `no such ${method} route. /openapi.json lists them all.`);
  });
  app.removeContentTypeParser('text/plain');

  app.addHook('onRequest', (_request, reply, done) => {
    reply.header('x-content-type-options', 'nosniff').header('cache-control', 'no-store');
    done();
  });
  if (settings.rateLimit > 0) await limitRate(app, settings.rateLimit);
  app.addHook('onRequest', guard(credentials));
  app.addHook('onResponse', logAnswer);
  await describeApi(app);
  return app;
}

/** It runs before the guard, so that it also slows the guessing of tokens. A probe is never turned away. */
async function limitRate(app: App, max: number): Promise<void> {
  const message = `more than the server's limit of ${max} requests a second (--rate-limit). Slow down, or send batches.`;
  await app.register(rateLimit, {
    global: false,
    max,
    timeWindow: 1000,
    allowList: ({ url }) => url === '/healthz' || url === '/readyz',
    errorResponseBuilder: () => new Refusal(429, 'unavailable', message),
  });
  app.addHook('onRequest', app.rateLimit());
}
