import { setTimeout as delay } from 'node:timers/promises';
import type { Log } from '@suffixmill/jobs';
import type { Services } from './services.ts';

const CHECK_MILLISECONDS = 10_000;

/** Logs each warning about Redis when it first appears: that it is down, or may evict or forget jobs. */
export async function watchRedis({ queue, stopping }: Services, log: Log): Promise<void> {
  for (let known: string[] = []; !stopping.aborted; await pause(stopping)) {
    const { warnings } = await queue.health();
    if (stopping.aborted) return;
    for (const warning of warnings) if (!known.includes(warning)) log.warn({}, warning);
    known = warnings;
  }
}

/** Brings the news of a version to the very next question. Without it, the news takes up to a second. */
export async function watchPublications({ queue, versions, stopping }: Services, log: Log): Promise<void> {
  for (; !stopping.aborted; await pause(stopping)) {
    try {
      for await (const { name, version } of queue.subscribe({ signal: stopping }))
        versions.notice(name, version);
    } catch (error) {
      log.debug({ err: error }, 'cannot follow publications');
    }
  }
}

function pause(stopping: AbortSignal): Promise<void> {
  return delay(CHECK_MILLISECONDS, undefined, { signal: stopping }).catch(() => {});
}
