import { afterEach, expect, it, vi } from 'vitest';
import { Credentials, sessionCookie } from './credentials.ts';

const tokens = { token: 'full-secret', readToken: 'read-secret' };
const cookieFor = (token) => `theme=dark; ${sessionCookie(token, { secure: false }).split(';')[0]}`;
const accessOf = (cookie, known = tokens) => new Credentials(known).accessOf({ cookie });

afterEach(() => vi.useRealTimers());

it('gives a cookie the access of its token, on any server that has that token', () => {
  expect(accessOf(cookieFor('full-secret'))).toBe('write');
  expect(accessOf(cookieFor('read-secret'))).toBe('read');
  expect(accessOf(cookieFor('full-secret'), { token: 'changed' })).toBe('none');
});

it('ends a session after a week, and the expiry cannot be moved', () => {
  const cookie = cookieFor('full-secret');
  vi.useFakeTimers({ now: Date.now() + 8 * 24 * 3600_000 });
  expect(accessOf(cookie)).toBe('none');
  expect(accessOf(cookie.replace(/=(\d+)\./, '=9$1.'))).toBe('none');
});

it('judges a request that has a bearer token by that alone', () => {
  const headers = { cookie: cookieFor('full-secret'), authorization: 'bearer read-secret' };
  expect(new Credentials(tokens).accessOf(headers)).toBe('read');
});
