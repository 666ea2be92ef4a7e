import type { Job } from '@suffixmill/jobs';
import { formatDuration, formatRate, formatShare } from '../text/quantities.ts';
import { TONES } from '../ui/badge.tsx';
import { Meter } from '../ui/meter.tsx';

export const isOpen = ({ state }: Job): boolean => state === 'queued' || state === 'running';

export const throughputOf = ({ throughput }: Job): string | null =>
  throughput > 0 ? formatRate(throughput) : null;

export const timeLeftOf = ({ secondsLeft }: Job): string | null =>
  secondsLeft ? formatDuration(secondsLeft) : null;

export function JobProgress({ job }: { job: Job }) {
  return (
    <span class="job-progress">
      <Meter label={`Progress of ${job.name}`} value={job.progress} tone={TONES[job.state]} />
      <span>{formatShare(job.progress)}</span>
    </span>
  );
}
