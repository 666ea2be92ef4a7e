import { readFileSync } from 'node:fs';
import { runCli } from '@suffixmill/testing';
import { describe, expect, it } from 'vitest';
import { expectProblem, PATIENTLY, startBackEnd } from './service.ts';

const [FULL, READ, PASSWORD] = ['full-4f1c9b', 'read-77aa03', 'redis-91be2d'];
const bearer = (token) => ({ authorization: `Bearer ${token}` });

const backEnd = await startBackEnd({
  redisSettings: { requirepass: PASSWORD, maxmemory: '1gb', 'maxmemory-policy': 'allkeys-lru' },
});
const redis = ['--redis', backEnd.redis.url.replace('//', `//:${PASSWORD}@`)];
const [open, closed, limited] = await Promise.all([
  backEnd.startServer(redis),
  backEnd.startServer([...redis, '--log-level', 'debug'], {
    SUFFIXMILL_TOKEN: FULL,
    SUFFIXMILL_READ_TOKEN: READ,
  }),
  // This one lacks Redis's password.
  backEnd.startServer(['--rate-limit', '2']),
]);
const json = { name: 'a', documents: [{ text: 'a' }] };

const api = (await closed.request('/openapi.json')).body;
const routes = Object.entries(api.paths).flatMap(([path, methods]) =>
  Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
);

/** The routes that `token` may not call, and the status that says so. */
async function refusals(token) {
  const refused = {};
  for (const route of routes.filter((route) => !/^HEAD|session/.test(route))) {
    const [method, path] = route
      .replace(/\{\w+\}/g, 'x')
      .replace('events', 'events?bad')
      .split(' ');
    const { status } = await closed.request(path, { method, headers: token && bearer(token) });
    if (status === 401 || status === 403) refused[route] = status;
  }
  return refused;
}

it('refuses to start without a token on an address that it does not know for loopback', async () => {
  // This one is loopback all the same, so the test opens nothing even if it fails.
  const { status, stderr } = await runCli([
    'serve',
    ...backEnd.flags,
    '--port',
    '0',
    '--host',
    '::ffff:127.0.0.1',
  ]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('needs a token') });
});

describe('with a token', () => {
  it('closes all but the probes to anyone without it', async () => {
    const refused = await refusals('wrong');
    expect(routes.filter((route) => !/^HEAD|session/.test(route) && refused[route] !== 401).sort()).toEqual([
      'GET /healthz',
      'GET /readyz',
    ]);
    expect(await refusals(undefined)).toEqual(refused);
    expect(await refusals(FULL)).toEqual({});
  });

  it('lets the read-only one ask everything, and change nothing', async () => {
    expect(await refusals(READ)).toEqual({
      'POST /v1/jobs': 403,
      'POST /v1/jobs/{id}/cancel': 403,
      'POST /v1/jobs/{id}/retry': 403,
      'POST /v1/indexes/{name}/dedup': 403,
    });
  });

  it('trades it for a cookie that neither scripts nor other pages can use', async () => {
    expectProblem(await closed.request('/v1/session', { json: { token: 'wrong' } }), 401, 'unauthorized');
    const { body, headers } = await closed.request('/v1/session', { json: { token: FULL } });
    expect(body).toEqual({ access: 'write', tokenRequired: true });
    const [cookie, ...attributes] = headers['set-cookie'][0].split('; ');
    expect(attributes).toEqual(expect.arrayContaining(['HttpOnly', 'SameSite=Strict']));
    expect(cookie).not.toContain(FULL);

    const submitFrom = (origin) => closed.request('/v1/jobs', { json, headers: { cookie, origin } });
    expect((await submitFrom(closed.url)).status).toBe(202);
    expectProblem(await submitFrom(open.url), 403, 'unauthorized');
    expect((await closed.request('/v1/session', { method: 'DELETE' })).headers['set-cookie'][0]).toContain(
      'Max-Age=0',
    );
  });

  it('puts Bull Board behind the same rules, and lets nobody write the data of a step', async () => {
    const board = (path, token, options) =>
      closed.request(`/queues${path}`, { ...options, headers: token && bearer(token) });
    for (const path of ['', '/api/queues', '/static/images/logo.svg']) {
      expectProblem(await board(path), 401, 'unauthorized');
      expect((await board(path, READ)).status).toBe(200);
    }
    expect((await board('', READ)).body).not.toMatch(/https?:\/\//);

    const queues = async () => (await board('/api/queues', READ)).body.queues;
    const queue = `/api/queues/${encodeURIComponent((await queues())[0].name)}`;
    expectProblem(await board(`${queue}/pause`, READ, { method: 'PUT' }), 403, 'unauthorized');
    expect((await queues())[0].isPaused).toBe(false);
    await board(`${queue}/pause`, FULL, { method: 'PUT' });
    expect((await queues())[0].isPaused).toBe(true);

    expectProblem(await board(`${queue}/add`, FULL, { json: { name: 'x', data: {} } }), 403, 'unauthorized');
    expectProblem(
      await board(`${queue}/x/update-data`, FULL, { method: 'PATCH', json: { jobData: {} } }),
      403,
      'unauthorized',
    );
  });

  it('logs JSON lines that hold no token, password or pattern', async () => {
    await closed.request('/v1/indexes/last/count?q=confidential', { headers: bearer(FULL) });
    await expect.poll(closed.logLines, PATIENTLY).toContainEqual(
      expect.objectContaining({
        level: 'info',
        method: 'GET',
        path: '/v1/indexes/last/count',
        status: 404,
      }),
    );
    expect(closed.child.stdout + closed.child.stderr).not.toMatch(
      new RegExp(`${FULL}|${READ}|${PASSWORD}|confidential`),
    );
  });
});

describe('without a token', () => {
  const { port } = new URL(open.url);

  it('listens on loopback, and answers its own pages', async () => {
    expect(open.url).toBe(`http://127.0.0.1:${port}`);
    const headers = { host: `localhost:${port}`, origin: `http://localhost:${port}` };
    expect((await open.request('/v1/jobs', { json, headers })).status).toBe(202);
  });

  it.each([
    { host: `other.test:${port}` },
    { host: `127.0.0.1.other.test:${port}`, 'sec-fetch-site': 'same-origin' },
    { origin: 'http://other.test' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
  ])('refuses a request with %j', async (headers) => {
    expectProblem(await open.request('/v1/jobs', { json, headers }), 403, 'unauthorized');
    expectProblem(await open.request('/v1/indexes', { headers }), 403, 'unauthorized');
    expectProblem(
      await open.request('/queues/api/queues/pause', { method: 'PUT', headers }),
      403,
      'unauthorized',
    );
  });
});

it('limits the rate where it is told to, but never that of a probe', async () => {
  const burst = (server, path) => Promise.all(Array.from({ length: 30 }, () => server.request(path)));
  const refused = (await burst(limited, '/v1/session')).find(({ status }) => status !== 200);
  expectProblem(refused, 429, 'unavailable', /2 requests a second/);
  expect(refused.headers['retry-after']).toBe('1');
  const allowed = [...(await burst(limited, '/healthz')), ...(await burst(open, '/v1/session'))];
  expect(new Set(allowed.map(({ status }) => status))).toEqual(new Set([200]));
});

it("does not blame a client's token when Redis refuses the server's password", async () => {
  await expect
    .poll(() => limited.request('/v1/jobs'), PATIENTLY)
    .toMatchObject({
      status: 503,
      body: { code: 'unavailable', detail: expect.stringContaining('refused the user or password') },
    });
});

it('warns that Redis may evict keys', async () => {
  const warning = expect.stringContaining('allkeys-lru');
  await expect
    .poll(open.logLines, PATIENTLY)
    .toContainEqual(expect.objectContaining({ level: 'warn', msg: warning }));
  expect((await open.client.health()).warnings).toContainEqual(warning);
});

it('describes every route in its OpenAPI document, and in the manual', () => {
  const references = JSON.stringify(api).match(/(?<=#\/components\/schemas\/)\w+/g);
  expect(new Set(Object.keys(api.components.schemas))).toEqual(new Set(references));
  expect(Object.keys(api.paths['/v1/jobs'].post.requestBody.content)).toEqual([
    'application/json',
    'multipart/form-data',
  ]);
  expect(api.paths['/v1/indexes/{name}/search'].get.parameters).toContainEqual(
    expect.objectContaining({ name: 'q', in: 'query', required: true }),
  );
  const manual = readFileSync(new URL('../../docs/http.md', import.meta.url), 'utf8');
  const isInManual = (path) =>
    manual.includes(`${path.replace(/\{(\w+)\}/g, ':$1')}\``) ||
    manual.includes(`| \`${path.split('/').at(-1)}\` |`);
  expect(Object.keys(api.paths).filter((path) => !isInManual(path))).toEqual([]);
});
