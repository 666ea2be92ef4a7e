import { toErrorRecord } from '@suffixmill/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { destination, type Logger, pino, stdTimeFunctions } from 'pino';

export type LogLevel = 'debug' | 'info' | 'warn' | 'error' | 'silent';

const SLOW_MILLISECONDS = 1000;

/** Logs JSON Lines to standard error. */
export function createLog(level: LogLevel): Logger {
  return pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // The Redis driver attaches the failed command to its errors, and that may be AUTH.
      redact: ['err.command'],
      hooks: { streamWrite: hidePasswords },
    },
    destination({ fd: 2, sync: true }),
  );
}

/** Other people's errors like to quote the address that failed. */
function hidePasswords(line: string): string {
  return line.replace(/(:\/\/[^\s"/:@]*:)[^\s"/]*@/g, '$1***@');
}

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
