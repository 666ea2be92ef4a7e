import { z } from 'zod';
import { errorCode } from './values.ts';

export const problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: errorCode.describe('For programs'),
    detail: z.string().describe('For people: the cause, and the way out'),
  })
  .meta({ id: 'Problem' });

export const session = z.object({ access: z.enum(['none', 'read', 'write']), tokenRequired: z.boolean() });

export const signIn = z.strictObject({ token: z.string() });

export const redisHealth = z.object({ reachable: z.boolean(), warnings: z.array(z.string()) });

export const readiness = z.object({ ready: z.boolean(), store: z.boolean(), redis: z.boolean() });

export const liveness = z.object({ alive: z.literal(true) });
