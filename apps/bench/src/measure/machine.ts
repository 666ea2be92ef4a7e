/** What Linux tells of its processes and cores. */
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { sum } from './rounds.ts';

/** Linux counts a process's time in hundredths of a second. */
const TICKS = 100;

/** Starts a watch, which then tells how many cores other programs have kept busy, on average. */
export function watchOtherLoad(): () => number {
  const [started, before] = [performance.now(), otherSeconds()];
  return () => Math.max(0, otherSeconds() - before) / ((performance.now() - started) / 1000);
}

/** The machine's processor time, less that of this process and of its children that have ended. */
function otherSeconds(): number {
  const busy = sum(cpus().map(({ times }) => times.user + times.nice + times.sys)) / 1000;
  const fieldsAfterName = readFileSync('/proc/self/stat', 'utf8')
    .replace(/^.*\) /s, '')
    .split(' ');
  const [user, system, childrenUser, childrenSystem] = fieldsAfterName.slice(11).map(Number);
  return busy - (user + system + childrenUser + childrenSystem) / TICKS;
}

export function peakBytesOf(pid: number | undefined): number {
  return 1024 * Number.parseInt(statusField(pid, 'VmHWM'), 10);
}

/** The cores that this process may use, from a list such as `0-3,8`. */
export function allowedCores(): number[] {
  return statusField(process.pid, 'Cpus_allowed_list')
    .split(',')
    .flatMap((range) => {
      const [first, last = first] = range.split('-').map(Number);
      return Array.from({ length: last - first + 1 }, (_, step) => first + step);
    });
}

function statusField(pid: number | undefined, name: string): string {
  return readFileSync(`/proc/${pid}/status`, 'utf8').split(`\n${name}:`)[1].split('\n')[0].trim();
}
