import type { FastifyRequest, onRequestHookHandler } from 'fastify';
import { Refusal } from '../http/problems.ts';
import type { Credentials } from './credentials.ts';
import { isAddressedToLoopback, isFromAnotherPage } from './origins.ts';

/** `link`: any page may link to it. `none`: it needs no token, but other pages may not call it. */
export type Need = 'link' | 'none' | 'read' | 'write';

declare module 'fastify' {
  interface FastifyContextConfig {
    needs?: Need;
  }
}

/** A route that declares nothing is closed, whoever added it. */
export function needOf(method: string, declared: Need | undefined): Need {
  return declared ?? (method === 'GET' || method === 'HEAD' ? 'read' : 'write');
}

/** Runs before every route, and before any of a body is read. */
export function guard(credentials: Credentials): onRequestHookHandler {
  return (request, _reply, done) => done(refusalOf(request, credentials));
}

function refusalOf(request: FastifyRequest, credentials: Credentials): Refusal | undefined {
  const { headers } = request;
  if (!credentials.tokenRequired && !isAddressedToLoopback(headers)) {
    return forbidden(
      'a server without a token answers only as localhost. Set SUFFIXMILL_TOKEN to use another name.',
    );
  }
  const need = needOf(request.method, request.routeOptions.config.needs);
  if (need === 'link') return undefined;
  if (isFromAnotherPage(headers))
    return forbidden('this server does not take requests from other web pages.');
  if (need === 'none') return undefined;

  const access = credentials.accessOf(headers);
  if (access === 'none') return unknownToken(headers.authorization !== undefined);
  if (need === 'write' && access === 'read') return forbidden('this token is read-only. Use the full one.');
  return undefined;
}

export function unknownToken(wasGiven: boolean): Refusal {
  const message = wasGiven
    ? 'the server does not know this token.'
    : 'the server needs a token. Set SUFFIXMILL_TOKEN, or send "Authorization: Bearer TOKEN".';
  return new Refusal(401, 'unauthorized', message, { 'www-authenticate': 'Bearer' });
}

export const forbidden = (message: string): Refusal => new Refusal(403, 'unauthorized', message);
