import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { createClient } from '@suffixmill/client';
import { startCli, startRedis, temporaryFolder } from '@suffixmill/testing';
import { expect } from 'vitest';

export const PATIENTLY = { timeout: 60_000, interval: 20 };

/** A Redis and an empty store, and the means to run servers and workers on them. */
export async function startBackEnd({ store = temporaryFolder(), redisSettings = {} } = {}) {
  const redis = await startRedis(redisSettings);
  const flags = ['--redis', redis.url, '--store', store];
  return {
    redis,
    store,
    flags,
    startWorker: () => startCli(['worker', ...flags, '--threads', '1']),
    startServer: (more = [], env = {}) => startServer([...flags, ...more], env),
  };
}

export async function startServer(flags, env = {}) {
  const child = startCli(['serve', '--port', '0', ...flags], { env });
  const [, url] = await child.waitFor(/Serving at (\S+)\n/);
  return {
    child,
    url,
    client: createClient({ url, token: env.SUFFIXMILL_TOKEN }),
    logLines: () =>
      child.stderr
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line)),

    /** One request, exactly as given: `fetch` would tidy the path and set the Host header itself. */
    async request(path, { json, body = JSON.stringify(json), method = body ? 'POST' : 'GET', headers } = {}) {
      const type = json && { 'content-type': 'application/json' };
      const sent = httpRequest(url, { path, method, headers: { ...type, ...headers }, agent: false });
      const [response] = await once(sent.end(body), 'response');
      const content = await text(response);
      const isJson = content && /^application\/(problem\+)?json/.test(response.headers['content-type']);
      return {
        status: response.statusCode,
        headers: response.headers,
        body: isJson ? JSON.parse(content) : content,
      };
    },
  };
}

/** Sends texts through the queue, and returns their job once it is published. */
export async function publish(client, name, texts, options = {}) {
  const { id } = await client.submit({ documents: texts.map((text) => ({ text })) }, { name, ...options });
  const job = await client.wait(id);
  expect(job).toMatchObject({ state: 'published', error: null });
  return job;
}

export function expectProblem(answer, status, code, detail = /./) {
  expect(answer).toMatchObject({
    status,
    headers: { 'content-type': expect.stringContaining('application/problem+json') },
    body: { status, code, detail: expect.stringMatching(detail) },
  });
}

/** The answer has every field that the schema requires, and none that it lacks. */
export function expectToFit(schema, answer) {
  expect(schema.parse(answer)).toEqual(answer);
}
