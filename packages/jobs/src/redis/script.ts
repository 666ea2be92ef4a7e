import { createHash } from 'node:crypto';
import type { Connection } from './connection.ts';
import { PREFIX } from './keys.ts';

/** `P` is the prefix of the keys, and `a` the arguments. Times are Redis's, so no other machine's clock matters. */
const PRELUDE = `
local P, a, call = KEYS[1], cjson.decode(ARGV[1]), redis.call
local time = call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
`;

export type Script<Arguments, Result> = (connection: Connection, args: Arguments) => Promise<Result>;

/**
 * Makes a function of Lua that runs atomically in Redis.
 * A worker's connection sends a command again if its answer was lost, so running one twice must do no harm.
 */
export function script<Arguments extends object, Result = null>(body: string): Script<Arguments, Result> {
  const lua = PRELUDE + body;
  const digest = createHash('sha1').update(lua).digest('hex');
  return (connection, args) =>
    connection.use(async (redis) => {
      const json = JSON.stringify(args);
      const result = await redis.evalsha(digest, 1, PREFIX, json).catch((error: Error) => {
        if (!error.message.startsWith('NOSCRIPT')) throw error;
        return redis.eval(lua, 1, PREFIX, json);
      });
      return result as Result;
    });
}
