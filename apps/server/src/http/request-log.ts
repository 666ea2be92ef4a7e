import { toErrorRecord } from '@suffixmill/core';
import type { FastifyReply, FastifyRequest } from 'fastify';

const SLOW_MILLISECONDS = 1000;

/** One line for each request. It holds no header, query string or body: tokens and users' text travel in those. */
export function logAnswer(request: FastifyRequest, reply: FastifyReply, done: () => void): void {
  const level = levelOf(request, reply);
  if (level !== 'debug' || request.log.level === 'debug') {
    const { statusCode: status, failure } = reply;
    request.log[level](
      {
        method: request.method,
        path: request.url.split('?', 1)[0],
        status,
        milliseconds: Math.round(reply.elapsedTime * 10) / 10,
        client: request.ip,
        code: failure ? toErrorRecord(failure).code : undefined,
        err: status === 500 ? failure : undefined,
      },
      'request',
    );
  }
  done();
}

/** Quick reads come by the thousand a second, and so may refusals for rate. The metrics count those. */
function levelOf(request: FastifyRequest, { statusCode, elapsedTime }: FastifyReply) {
  if (statusCode === 500) return 'error';
  if (statusCode === 429) return 'debug';
  const isRead = request.method === 'GET' || request.routeOptions.config.needs === 'read';
  return isRead && statusCode < 400 && elapsedTime < SLOW_MILLISECONDS ? 'debug' : 'info';
}
