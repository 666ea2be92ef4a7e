import { availableParallelism, totalmem } from 'node:os';
import { temporaryFolder } from '@suffixmill/testing';
import { expect, test } from 'vitest';
import { machineLimits } from './machine-limits.ts';

const WHOLE_MACHINE = { threads: availableParallelism(), memory: totalmem() };

test.each([
  ['no control groups', {}, WHOLE_MACHINE],
  [
    'version 2 with no limit',
    {
      'proc/self/cgroup': '0::/\n',
      'sys/fs/cgroup/cpu.max': 'max 100000\n',
      'sys/fs/cgroup/memory.max': 'max\n',
    },
    WHOLE_MACHINE,
  ],
  [
    'version 2, limited here and in a group above',
    {
      'proc/self/cgroup': '0::/pods/ours\n',
      'sys/fs/cgroup/pods/cpu.max': '50000 100000\n',
      'sys/fs/cgroup/pods/memory.max': '900000000\n',
      'sys/fs/cgroup/pods/ours/memory.max': '500000000\n',
    },
    { threads: 1, memory: 500_000_000 },
  ],
  [
    'version 1',
    {
      'proc/self/cgroup': '4:memory:/ours\n2:cpu,cpuacct:/\n',
      'sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us': '100000\n',
      'sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us': '100000\n',
      'sys/fs/cgroup/memory/memory.limit_in_bytes': '9223372036854771712\n',
      'sys/fs/cgroup/memory/ours/memory.limit_in_bytes': '400000000\n',
    },
    { threads: 1, memory: 400_000_000 },
  ],
])('%s', (_, files, expected) => {
  expect(machineLimits(temporaryFolder(files))).toEqual(expected);
});
