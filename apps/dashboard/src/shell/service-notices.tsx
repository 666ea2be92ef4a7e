import type { RedisHealth } from '@suffixmill/jobs';
import { Notice } from '../ui/notice.tsx';

export function ServiceNotices({ isServerDown, redis }: { isServerDown: boolean; redis?: RedisHealth }) {
  if (isServerDown) {
    return (
      <Notice tone="danger" title="The server is not answering">
        What you see may be out of date. This page will catch up by itself when the server is back.
      </Notice>
    );
  }
  if (redis?.reachable === false) {
    return (
      <Notice tone="danger" title="Redis is down">
        Jobs cannot be submitted or followed until it is back. Published indexes still answer.
      </Notice>
    );
  }
  if (!redis?.warnings.length) return null;
  return (
    <Notice tone="warning" title="Redis could lose jobs">
      {redis.warnings.join('\n')}
    </Notice>
  );
}
