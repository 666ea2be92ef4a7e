import type { Job } from '@suffixmill/jobs';
import { JobProgress, throughputOf, timeLeftOf } from '../jobs/job-figures.tsx';
import { formatBytes, formatCount, formatDuration } from '../text/quantities.ts';
import { Facts } from '../ui/facts.tsx';

export function JobSummary({ job }: { job: Job }) {
  return (
    <section class="card card-body" aria-label="Summary">
      <Facts facts={{ ...(job.kind === 'dedup' ? dedupFacts(job) : indexFacts(job)), ...timeFacts(job) }} />
      <JobProgress job={job} />
    </section>
  );
}

function indexFacts(job: Job) {
  const { staged, built, reused } = job.shards;
  return {
    Input: formatBytes(job.inputBytes),
    'Shards built': staged > 0 ? `${formatCount(built)} of ${formatCount(staged)}` : null,
    ...(reused > 0 && { 'Of them reused': formatCount(reused) }),
    Throughput: throughputOf(job),
  };
}

function dedupFacts({ result }: Job) {
  return {
    Documents: result && formatCount(result.documents),
    'Symbols removed': result && formatCount(result.removedSymbols),
    Result: result && formatBytes(result.bytes),
  };
}

function timeFacts(job: Job) {
  const between = (start: string | null, end: string | null) =>
    start && end && formatDuration((Date.parse(end) - Date.parse(start)) / 1000);
  return {
    Waited: between(job.submittedAt, job.startedAt),
    ...(job.finishedAt ? { Took: between(job.startedAt, job.finishedAt) } : { 'Time left': timeLeftOf(job) }),
  };
}
