import { maxHeaderSize, STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { Problem } from '@suffixmill/client';
import { type ErrorCode, SuffixmillError, toErrorRecord } from '@suffixmill/core';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';

const CONTENT_TYPE = 'application/problem+json';

const STATUS: Record<ErrorCode, number> = {
  invalid_argument: 400,
  unauthorized: 401,
  not_found: 404,
  conflict: 409,
  cancelled: 409,
  invalid_input: 422,
  limit_exceeded: 422,
  corrupt_index: 500,
  newer_format: 500,
  io_error: 500,
  internal: 500,
  unavailable: 503,
  timeout: 504,
};

/** An error for which HTTP has a better status than its code's usual one. */
export class Refusal extends SuffixmillError {
  constructor(
    readonly status: number,
    code: ErrorCode,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(code, message);
  }
}

declare module 'fastify' {
  interface FastifyReply {
    /** Why the request failed, for its line in the log. */
    failure?: unknown;
  }
}

/** Answers any failure as `application/problem+json` (RFC 9457). */
export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const refusal = toRefusal(error, request);
  reply.failure = error;
  // A download may fail after it has described its content.
  for (const name of ['content-length', 'content-range', 'content-disposition']) reply.removeHeader(name);
  reply.code(refusal.status).headers(refusal.headers).type(CONTENT_TYPE).send(toProblem(refusal));
}

/** Answers what Node.js could not read as a request, so that no route has seen it. */
export function sendUnreadable(error: { code: string }, socket: Socket): void {
  const refusal =
    error.code === 'HPE_HEADER_OVERFLOW'
      ? new Refusal(
          431,
          'limit_exceeded',
          `the URL and headers pass ${maxHeaderSize} bytes. POST long input as JSON.`,
        )
      : new Refusal(400, 'invalid_argument', 'this is not a whole HTTP request. Is the URL percent-encoded?');
  const body = toProblem(refusal);
  const head = [
    `HTTP/1.1 ${refusal.status} ${STATUS_CODES[refusal.status]}`,
    `content-type: ${CONTENT_TYPE}`,
    `content-length: ${Buffer.byteLength(body)}`,
    'connection: close',
  ];
  if (socket.writable) socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  socket.destroy();
}

function toProblem({ status, code, message }: Refusal): string {
  const problem: Problem = {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? '',
    status,
    code,
    detail: message,
  };
  return JSON.stringify(problem);
}

function toRefusal(error: unknown, request: FastifyRequest): Refusal {
  if (error instanceof Refusal) return error;
  if (isFrameworkRefusal(error)) return fromFramework(error, request);
  const { message, ...cause } = toErrorRecord(error);
  // Our own password was refused, and not the client's token.
  const code = cause.code === 'unauthorized' ? 'unavailable' : cause.code;
  // A message that we did not write could hold anything.
  const isOurs = error instanceof SuffixmillError && code !== 'internal';
  const detail = isOurs ? message : `the server failed. Its log has the cause, under request ${request.id}.`;
  return new Refusal(STATUS[code], code, detail, code === 'unavailable' ? { 'retry-after': '1' } : {});
}

function isFrameworkRefusal(error: unknown): error is FastifyError & { statusCode: number } {
  return error instanceof Error && 'statusCode' in error && Number(error.statusCode) < 500;
}

function fromFramework(error: FastifyError & { statusCode: number }, request: FastifyRequest): Refusal {
  if (error.statusCode === 413) {
    const limit = `the body is larger than the server's limit of ${request.routeOptions.bodyLimit} bytes`;
    return new Refusal(
      413,
      'limit_exceeded',
      `${limit} (--max-body). Split it, or upload documents as files.`,
    );
  }
  if (error.statusCode === 415) {
    return new Refusal(
      415,
      'invalid_argument',
      'send the body as JSON, with "Content-Type: application/json".',
    );
  }
  return new Refusal(error.statusCode, 'invalid_argument', error.message);
}
