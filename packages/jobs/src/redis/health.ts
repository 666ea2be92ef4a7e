import { toErrorRecord } from '@suffixmill/core';
import type { RedisHealth } from '../types.ts';
import type { Connection } from './connection.ts';

/** Asks with INFO, since hosted services often forbid CONFIG. */
export async function checkHealth(connection: Connection): Promise<RedisHealth> {
  let info: string;
  try {
    info = await connection.use((redis) => redis.info());
  } catch (error) {
    return { reachable: false, warnings: [toErrorRecord(error).message] };
  }
  const setting = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, 'm').exec(info)?.[1];
  const warnings: string[] = [];
  const policy = setting('maxmemory_policy') ?? 'noeviction';
  if (policy !== 'noeviction') {
    warnings.push(
      `Redis may evict keys, and jobs with them: set its maxmemory-policy to noeviction, not ${policy}.`,
    );
  }
  if (setting('aof_enabled') === '0') {
    warnings.push('Redis forgets recent jobs if it crashes: set its appendonly to yes.');
  }
  return { reachable: true, warnings };
}
