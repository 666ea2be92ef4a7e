import { expect, it } from 'vitest';
import { settle } from './settings.ts';

const where = { store: 'store', redis: 'redis://127.0.0.1:1' };

it.each(['0.0.0.0', '::', '', '192.0.2.1', '127.0.0.1.example.test', 'localhost.example.test'])(
  'takes the host "%s" only with a token, and then limits the rate',
  (host) => {
    expect(() => settle({ ...where, host })).toThrow(/needs a token/);
    expect(settle({ ...where, host, token: 't' }).rateLimit).toBeGreaterThan(0);
  },
);

it.each([undefined, 'localhost', '127.0.0.2', '::1'])('takes the host %s as it is', (host) => {
  expect(settle({ ...where, host })).toMatchObject({ host: host ?? '127.0.0.1', rateLimit: 0 });
});

it.each([
  [{ token: '' }, /not empty/],
  [{ token: 't', readToken: 'two words' }, /no spaces/],
  [{ readToken: 'r' }, /needs a full one/],
  [{ token: 't', readToken: 't' }, /must differ/],
])('refuses the tokens %j', (tokens, message) => {
  expect(() => settle({ ...where, ...tokens })).toThrow(message);
});
