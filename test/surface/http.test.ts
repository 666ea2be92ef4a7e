import { test } from 'vitest';
import { startBackEnd } from '../server/service.ts';
import { expectAsPromised } from './promises.ts';

/** The type of each field under a JSON Schema. A named schema is listed once, under its own name. */
function* fieldsOf(path, schema, isOptional = false) {
  const choices = schema.anyOf ?? schema.oneOf ?? schema.allOf;
  for (const choice of choices ?? []) yield* fieldsOf(path, choice, isOptional);
  if (choices) return;
  const type = schema.$ref?.split('/').at(-1) ?? schema.type ?? 'any';
  yield `${path}${isOptional ? '?' : ''}: ${type}`;
  for (const value of schema.enum ?? []) yield `${path} may be ${value}`;
  if (schema.default !== undefined) yield `${path} defaults to ${JSON.stringify(schema.default)}`;
  if (schema.items) yield* fieldsOf(`${path}[]`, schema.items);
  for (const [name, field] of Object.entries(schema.properties ?? {})) {
    yield* fieldsOf(`${path}.${name}`, field, !schema.required?.includes(name));
  }
}

function* contentOf(path, { content = {} }) {
  for (const [type, { schema = {} }] of Object.entries(content)) {
    yield* fieldsOf(type === 'application/json' ? path : `${path} (${type})`, schema);
  }
}

function* factsOf({ paths, components }) {
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { parameters = [], requestBody = {}, responses }] of Object.entries(methods)) {
      const route = `${method.toUpperCase()} ${path}`;
      yield route;
      for (const { in: place, name, schema, required } of parameters) {
        yield* fieldsOf(`${route} ${place}.${name}`, schema, !required);
      }
      yield* contentOf(`${route} body`, requestBody);
      for (const [status, response] of Object.entries(responses))
        yield* contentOf(`${route} ${status}`, response);
    }
  }
  for (const [name, schema] of Object.entries(components?.schemas ?? {})) yield* fieldsOf(name, schema);
}

test('each route takes and returns what was promised', async () => {
  const server = await (await startBackEnd()).startServer();
  expectAsPromised('http', factsOf((await server.request('/openapi.json')).body));
});
