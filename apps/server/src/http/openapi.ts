import swagger from '@fastify/swagger';
import { problem } from '@suffixmill/client/schemas';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { version } from '../../../../package.json';
import { needOf } from '../access/guard.ts';
import type { App } from '../app.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The bodies of a route that reads its own, by content type. */
    bodies?: Record<string, z.ZodType>;
  }
}

/** Describes an answer that is not `application/json`. */
export function contentOf(type: string, description: string, schema: z.ZodType = z.string()) {
  return { description, content: { [type]: { schema } } };
}

const FAILURE = contentOf('application/problem+json', 'A failure', problem);

/** Serves `/openapi.json`, made from the schemas that validate the routes added after this. */
export async function describeApi(app: App): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'suffixmill',
        version,
        description: 'Index corpora, and ask exact substring questions.',
      },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    },
    transform(document) {
      const { schema = {}, route } = document;
      const response = { ...(schema.response as object), default: FAILURE };
      const described = jsonSchemaTransform({ ...document, schema: { ...schema, response } });
      const need = needOf(String(route.method), route.config?.needs);
      described.schema.security = need === 'read' || need === 'write' ? [{ token: [] }] : [];
      if (route.config?.bodies) described.schema.body = describeBodies(route.config.bodies);
      return described;
    },
    transformObject(document) {
      // Each named schema gets a twin for requests, and ours describe only answers.
      const described = jsonSchemaTransformObject(document) as {
        components?: { schemas?: Record<string, object> };
      };
      const schemas = described.components?.schemas ?? {};
      for (const name of Object.keys(schemas)) delete schemas[`${name}Input`];
      return described;
    },
  });
  app.get('/openapi.json', { config: { needs: 'link' }, schema: { hide: true } }, () => app.swagger());
}

function describeBodies(bodies: Record<string, z.ZodType>): object {
  const entries = Object.entries(bodies).map(([type, body]) => [type, { schema: z.toJSONSchema(body) }]);
  return { content: Object.fromEntries(entries) };
}
