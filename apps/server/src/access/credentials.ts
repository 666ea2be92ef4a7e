import { createHmac, hash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { Access } from '@suffixmill/client';

const COOKIE = 'suffixmill-session';
const SESSION = new RegExp(`(?:^|; *)${COOKIE}=(\\d+)\\.([\\w-]+)`);
const SESSION_SECONDS = 7 * 24 * 3600;

/** Hashes have one length, so comparing them tells nothing of a secret, not even its length. */
const digest = (text: string): Buffer => hash('sha256', text, 'buffer');

const sign = (token: string, expiry: string): string =>
  createHmac('sha256', token).update(`session until ${expiry}`).digest('base64url');

/**
 * Says what a token or a session cookie allows. A cookie is an expiry time signed with a token. So it does not
 * reveal the token, holds on every replica and across restarts, and ends when the token is changed.
 */
export class Credentials {
  readonly #grants: { access: Access; token: string; digest: Buffer }[];

  constructor({ token, readToken }: { token?: string; readToken?: string }) {
    const grant = (access: Access, token?: string) =>
      token ? [{ access, token, digest: digest(token) }] : [];
    this.#grants = [...grant('write', token), ...grant('read', readToken)];
  }

  get tokenRequired(): boolean {
    return this.#grants.length > 0;
  }

  accessOf({ authorization, cookie = '' }: IncomingHttpHeaders): Access {
    if (!this.tokenRequired) return 'write';
    const bearer = authorization && /^Bearer +(\S+)$/i.exec(authorization);
    return bearer ? this.accessOfToken(bearer[1]) : this.#accessOfCookie(cookie);
  }

  accessOfToken(token: string): Access {
    const given = digest(token);
    return this.#grants.find((grant) => timingSafeEqual(grant.digest, given))?.access ?? 'none';
  }

  #accessOfCookie(cookies: string): Access {
    const [, expiry, signature] = SESSION.exec(cookies) ?? [];
    if (!expiry || Number(expiry) * 1000 < Date.now()) return 'none';
    const given = digest(signature);
    const signer = this.#grants.find(({ token }) => timingSafeEqual(digest(sign(token, expiry)), given));
    return signer?.access ?? 'none';
  }
}

/** The Set-Cookie header that starts a session with `token`. */
export function sessionCookie(token: string, { secure }: { secure: boolean }): string {
  const expiry = String(Math.floor(Date.now() / 1000) + SESSION_SECONDS);
  return setCookie(`${expiry}.${sign(token, expiry)}`, SESSION_SECONDS) + (secure ? '; Secure' : '');
}

export const ENDED_SESSION_COOKIE = setCookie('', 0);

function setCookie(value: string, seconds: number): string {
  return `${COOKIE}=${value}; Max-Age=${seconds}; Path=/; HttpOnly; SameSite=Strict`;
}
