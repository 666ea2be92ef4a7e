import type { JobDetail } from '@suffixmill/jobs';
import { useLocation } from '../routing/location.ts';
import { Card } from '../ui/card.tsx';
import { Empty } from '../ui/empty.tsx';
import { AttemptPhases } from './attempt-phases.tsx';
import { AttemptTable } from './attempt-table.tsx';
import { keyOf } from './phases.ts';
import { Timeline } from './timeline.tsx';

/** Three views of a job's attempts, which share the one that is chosen. */
export function Attempts({ job: { state, timeline } }: { job: JobDetail }) {
  const key = useLocation().searchParams.get('attempt');
  if (timeline.length === 0) {
    return (
      <Card title="Timeline">
        <Empty icon="worker" title="No worker has started on this job" />
      </Card>
    );
  }
  const chosen =
    timeline.find((attempt) => keyOf(attempt) === key) ??
    timeline.findLast((attempt) => state === 'failed' && attempt.state === 'failed') ??
    timeline.find(({ step }) => step === 'build') ??
    timeline[0];
  return (
    <>
      <Timeline timeline={timeline} chosen={chosen} />
      <div class="with-aside">
        <AttemptTable timeline={timeline} chosen={chosen} />
        <AttemptPhases attempt={chosen} />
      </div>
    </>
  );
}
