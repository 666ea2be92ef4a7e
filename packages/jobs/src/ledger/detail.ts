import { describeWarning, mergeWarnings, type ReadWarning } from '@suffixmill/corpus';
import type { Connection } from '../redis/connection.ts';
import { keys } from '../redis/keys.ts';
import type { Attempt, JobDetail } from '../types.ts';
import { hasEnded, readRecord, toJob } from './records.ts';

/** `silence` is how many seconds may pass between its reports before its worker counts as lost. */
export type StoredAttempt = Attempt & { silence: number };

export async function readDetail(connection: Connection, id: string): Promise<JobDetail> {
  const record = await readRecord(connection, id);
  const [attempts, warnings] = await connection.use((redis) =>
    Promise.all([redis.hgetall(keys.job(id, 'attempts')), redis.hgetall(keys.job(id, 'warnings'))]),
  );
  const job = toJob(record);
  const age = (record.now - Date.parse(job.submittedAt)) / 1000;

  /** A worker that dies leaves its attempt as it last reported it. */
  const settle = ({ silence, ...attempt }: StoredAttempt): Attempt => {
    if (attempt.state !== 'running') return attempt;
    const isReplaced = attempt.attempt < Number(attempts[`count ${attempt.label}`]);
    if (isReplaced || age - attempt.end > silence) return { ...attempt, state: 'lost' };
    if (!hasEnded(job.state)) return attempt;
    return { ...attempt, state: job.state === 'published' ? 'done' : 'stopped' };
  };
  const timeline = Object.entries(attempts)
    .filter(([field]) => !field.startsWith('count '))
    .map(([, json]) => settle(JSON.parse(json)))
    .sort((a, b) => a.start - b.start);
  const byPart = Object.entries(warnings)
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([, json]): ReadWarning[] => JSON.parse(json));
  return { ...job, warnings: mergeWarnings(byPart).map(describeWarning), timeline };
}
