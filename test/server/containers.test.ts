import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import { COMMANDS } from '../../apps/cli/src/command-list.ts';
import { settle } from '../../apps/server/src/settings.ts';
import { settingsOf } from '../../packages/jobs/src/worker/options.ts';
import { startBackEnd } from './service.ts';

const inFolder = (path) => new URL(`../../infra/containers/${path}`, import.meta.url);
const read = (path) => readFileSync(inFolder(path), 'utf8');

const dockerfile = read('Dockerfile');
const { services } = parse(read('compose.yaml'), { merge: true });
const kustomization = parse(read('kubernetes/kustomization.yaml'));
const objects = kustomization.resources.flatMap((file) =>
  parseAllDocuments(read(`kubernetes/${file}`)).map((document) => document.toJS()),
);
const object = (kind, part) =>
  objects.find((it) => it.kind === kind && it.metadata.name === `suffixmill-${part}`);
const pod = (part) => (object('Deployment', part) ?? object('StatefulSet', part)).spec.template.spec;
const configured = Object.fromEntries(
  kustomization.configMapGenerator[0].literals.map((line) => line.split('=')),
);
const { port } = settle({});

it.each([
  ['the image', JSON.parse(/^CMD (.+)$/m.exec(dockerfile)[1]), services.server.environment],
  ["Compose's server", services.server.command, services.server.environment],
  ["Compose's worker", services.worker.command, services.worker.environment],
  ["the cluster's server", pod('server').containers[0].args, configured],
  ["the cluster's worker", pod('worker').containers[0].args, configured],
])(
  '%s runs a real command, with real flags and all the variables that it needs',
  (_, [name, ...words], env) => {
    const command = Object.values(COMMANDS)
      .flat()
      .find((command) => command.name() === name);
    expect(command.parseOptions(words)).toEqual({ operands: [], unknown: [] });
    const variables = Object.keys(env).filter((variable) => variable.startsWith('SUFFIXMILL_'));
    expect(command.options.map(({ envVar }) => envVar)).toEqual(expect.arrayContaining(variables));
    const mandatory = command.options.filter(({ mandatory }) => mandatory).map(({ envVar }) => envVar);
    expect(variables).toEqual(expect.arrayContaining(mandatory));
  },
);

it('builds the image from files that exist', () => {
  const included = read('Dockerfile.dockerignore').match(/(?<=^!).+/gm);
  expect(included.filter((path) => !existsSync(inFolder(`../../${path}`)))).toEqual([]);
  const { context, dockerfile: path } = services.worker.build;
  expect(read(`${context}/${path}`)).toBe(dockerfile);
  expect(Object.keys(JSON.parse(read('../../package.json')).bin)).toEqual(
    JSON.parse(/^ENTRYPOINT (.+)$/m.exec(dockerfile)[1]),
  );
});

it('agrees on ports and names', () => {
  expect(dockerfile).toContain(`EXPOSE ${port}`);
  expect(services.server.ports).toEqual([`127.0.0.1:${port}:${port}`]);
  expect(pod('server').containers[0].ports).toEqual([{ name: 'http', containerPort: port }]);
  expect(services).toHaveProperty(new URL(services.worker.environment.SUFFIXMILL_REDIS).hostname);
  expect(new URL(configured.SUFFIXMILL_REDIS).hostname).toBe(object('Service', 'redis').metadata.name);
  expect(object('ScaledObject', 'worker').spec.scaleTargetRef.name).toBe(
    object('Deployment', 'worker').metadata.name,
  );
  expect(readdirSync(inFolder('kubernetes')).sort()).toEqual(
    [...kustomization.resources, 'kustomization.yaml'].sort(),
  );
  for (const part of ['redis', 'server']) {
    const { template } = (object('Deployment', part) ?? object('StatefulSet', part)).spec;
    expect(object('Service', part).spec.selector).toEqual(template.metadata.labels);
  }
});

it('gives a worker the time to hand back its shard', () => {
  const { drainTime } = settingsOf(
    { redis: 'redis://redis', store: 'store' },
    { threads: 1, memory: 2 ** 30 },
  );
  expect(Number.parseInt(services.worker.stop_grace_period, 10)).toBeGreaterThan(drainTime);
  expect(pod('worker').terminationGracePeriodSeconds).toBeGreaterThan(drainTime);
});

it('keeps the cache and temporary files on volumes, since the root is read-only', () => {
  const [, cacheVolume] = /^ENV SUFFIXMILL_CACHE=(\/\w+)/m.exec(dockerfile);
  for (const part of ['server', 'worker']) {
    expect(pod(part).containers[0].volumeMounts.map(({ mountPath }) => mountPath)).toEqual([
      cacheVolume,
      '/tmp',
    ]);
  }
});

it('sets Redis up so that no job is lost, and probes and scales on what a server really reports', async () => {
  const { command } = services.redis;
  expect(pod('redis').containers[0].args).toEqual(command);
  const settings = command.flatMap((word, i) => (i % 2 ? [] : [[word.slice(2), command[i + 1]]]));
  const backEnd = await startBackEnd({ redisSettings: Object.fromEntries(settings) });
  const { client, request } = await backEnd.startServer([], {
    SUFFIXMILL_TOKEN: 'full',
    SUFFIXMILL_READ_TOKEN: 'read',
  });
  expect(await client.health()).toEqual({ reachable: true, warnings: [] });

  const [{ livenessProbe, readinessProbe }] = pod('server').containers;
  const [, healthCheck] = new RegExp(`:${port}(/\\w+)`).exec(services.server.healthcheck.test.at(-1));
  for (const path of [livenessProbe.httpGet.path, readinessProbe.httpGet.path, healthCheck]) {
    expect((await request(path, { headers: { host: `10.0.0.7:${port}` } })).status).toBe(200);
  }

  const [, metric, states] = /(\w+)\{state=~"(.+)"\}/.exec(
    object('ScaledObject', 'worker').spec.triggers[0].metadata.query,
  );
  const { body } = await request('/metrics', { headers: { authorization: 'Bearer read' } });
  for (const state of states.split('|'))
    expect(body).toContain(`${metric}{queue="build",state="${state}"} 0`);
});
