import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { posix } from 'node:path';

export interface MachineLimits {
  threads: number;
  /** In bytes. */
  memory: number;
}

/**
 * What this process may use: the machine's cores and memory, or less if a control group says so, as a container's
 * does. Node.js 20 overlooks CPU quotas. `root` is the top of the file system, which tests replace.
 */
export function machineLimits(root = '/'): MachineLimits {
  const read = (...path: string[]): string => {
    try {
      return readFileSync(posix.join(root, ...path), 'utf8');
    } catch {
      return '';
    }
  };
  const cores = [availableParallelism()];
  const bytes = [totalmem()];
  // A line is `id:controllers:group`. Version 2 has one line, with no controllers.
  for (const [, controllers, group] of read('proc/self/cgroup').matchAll(/^\d+:([^:]*):(\/.*)$/gm)) {
    for (const folder of withAncestors(group)) {
      const setting = (file: string): string => read('sys/fs/cgroup', controllers, folder, file);
      const [quota, period] = setting('cpu.max').split(' ').map(Number);
      cores.push(quota / period, Number(setting('cpu.cfs_quota_us')) / Number(setting('cpu.cfs_period_us')));
      bytes.push(Number(setting('memory.max')), Number(setting('memory.limit_in_bytes')));
    }
  }
  return { threads: Math.ceil(tightest(cores)), memory: tightest(bytes) };
}

/** A limit on any group above ours binds us too. */
function withAncestors(group: string): string[] {
  return group === '/' ? [group] : [group, ...withAncestors(posix.dirname(group))];
}

/** "No limit" is spelled `max`, -1, or not at all. */
function tightest(limits: number[]): number {
  return Math.min(...limits.filter((limit) => limit > 0));
}
