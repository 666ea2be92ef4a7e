import { SuffixmillError } from '@suffixmill/core';
import type { Connection } from '../redis/connection.ts';
import { script } from '../redis/script.ts';
import type { Job, JobKind, JobState } from '../types.ts';
import { checkFormat } from './format.ts';
import { isJobId } from './job-id.ts';

/** A job's hash, and Redis's time when it was read. */
export interface JobRecord {
  id: string;
  now: number;
  fields: Partial<Record<string, string>>;
}

const readHashes = script<{ ids: string[] }, [now: number, hashes: string[][]]>(`
local hashes = {}
for i, id in ipairs(a.ids) do hashes[i] = call('HGETALL', P .. ':job:' .. id) end
return { now, hashes }
`);

const RECORDS_AT_ONCE = 500;

/** Leaves out the jobs that are not there. */
export async function readRecords(connection: Connection, ids: string[]): Promise<JobRecord[]> {
  const records: JobRecord[] = [];
  for (let start = 0; start < ids.length; start += RECORDS_AT_ONCE) {
    const batch = ids.slice(start, start + RECORDS_AT_ONCE);
    const [now, hashes] = await readHashes(connection, { ids: batch });
    for (const [index, hash] of hashes.entries()) {
      if (hash.length > 0) records.push({ id: batch[index], now, fields: pairUp(hash) });
    }
  }
  return records;
}

export async function findRecord(connection: Connection, id: string): Promise<JobRecord | undefined> {
  const [record] = isJobId(id) ? await readRecords(connection, [id]) : [];
  if (record) checkFormat(Number(record.fields.format), id);
  return record;
}

export async function readRecord(connection: Connection, id: string): Promise<JobRecord> {
  const record = await findRecord(connection, id);
  if (record) return record;
  throw noSuchJob(id);
}

export function noSuchJob(id: string): SuffixmillError {
  return new SuffixmillError(
    'not_found',
    `there is no job ${JSON.stringify(String(id).slice(0, 60))}.\n` +
      'Finished jobs are forgotten after a while. "suffixmill jobs" lists the others.',
  );
}

/** Redis's `[name, value, name, value...]` as an object. */
export function pairUp(flat: string[]): Record<string, string> {
  const fields: Record<string, string> = {};
  for (let i = 0; i < flat.length; i += 2) fields[flat[i]] = flat[i + 1];
  return fields;
}

/** The reverse, for HSET. */
export function flatten(fields: Record<string, string | number>): string[] {
  return Object.entries(fields).flat().map(String);
}

export function hasEnded(state: JobState): boolean {
  return state !== 'queued' && state !== 'running';
}

/** Any less says too little about the rest. */
const PROGRESS_FOR_ESTIMATE = 0.02;

export function toJob({ id, now, fields }: JobRecord): Job {
  const count = (name: string): number => Number(fields[name] ?? 0);
  const time = (name: string): string | null => (fields[name] ? new Date(count(name)).toISOString() : null);
  const state = fields.state as JobState;
  const progress = count('progress');
  const seconds = fields.startedAt ? ((count('finishedAt') || now) - count('startedAt')) / 1000 : 0;
  const canEstimate = state === 'running' && progress >= PROGRESS_FOR_ESTIMATE && seconds > 0;
  return {
    id,
    kind: fields.kind as JobKind,
    name: fields.name ?? '',
    state,
    progress,
    index: fields.index ?? null,
    error: JSON.parse(fields.error ?? 'null'),
    submittedAt: new Date(count('submittedAt')).toISOString(),
    startedAt: time('startedAt'),
    finishedAt: time('finishedAt'),
    inputBytes: count('inputBytes'),
    shards: { staged: count('staged'), built: count('built'), reused: count('reused') },
    throughput: seconds > 0 ? Math.round(count('builtSymbols') / seconds) : 0,
    secondsLeft: canEstimate ? Math.ceil((seconds * (1 - progress)) / progress) : null,
    result: JSON.parse(fields.result ?? 'null'),
  };
}
