import * as schemas from '@suffixmill/client/schemas';
import { ENDED_SESSION_COOKIE, sessionCookie } from '../access/credentials.ts';
import { unknownToken } from '../access/guard.ts';
import type { App } from '../app.ts';
import type { Services } from '../services.ts';

/** Anyone may post here, so they may not post much. */
const SIGN_IN_BYTES = 4096;

export function sessionRoutes(app: App, { credentials }: Services): void {
  const { tokenRequired } = credentials;
  const config = { needs: 'none' } as const;
  const common = { tags: ['access'], response: { 200: schemas.session } };

  app.get(
    '/v1/session',
    { config, schema: { ...common, summary: 'Say what this client may do' } },
    (request) => ({
      access: credentials.accessOf(request.headers),
      tokenRequired,
    }),
  );

  app.post(
    '/v1/session',
    {
      config,
      bodyLimit: SIGN_IN_BYTES,
      schema: { ...common, summary: 'Trade a token for a cookie', body: schemas.signIn },
    },
    ({ body, headers }, reply) => {
      if (!tokenRequired) return { access: 'write' as const, tokenRequired };
      const token = body.token.trim();
      const access = credentials.accessOfToken(token);
      if (access === 'none') throw unknownToken(true);
      // Behind a proxy that ends TLS, only the browser knows the scheme.
      reply.header('set-cookie', sessionCookie(token, { secure: /^https:/.test(headers.origin ?? '') }));
      return { access, tokenRequired };
    },
  );

  app.delete(
    '/v1/session',
    { config, bodyLimit: SIGN_IN_BYTES, schema: { ...common, summary: 'Drop the cookie' } },
    (_request, reply) => {
      reply.header('set-cookie', ENDED_SESSION_COOKIE);
      return { access: credentials.accessOf({}), tokenRequired };
    },
  );
}
