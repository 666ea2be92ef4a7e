import { SuffixmillError } from '@suffixmill/core';
import type { Connection } from '../redis/connection.ts';
import { script } from '../redis/script.ts';
import { JOB_STATES, type JobFilter, type JobPage, type JobState } from '../types.ts';
import { readRecords, toJob } from './records.ts';

const DEFAULT_LIMIT = 50;

/** A member holds the id and the name, so a search reads no record. */
const selectJobs = script<
  { set: string; search: string; skip: number; limit: number },
  [total: number, members: string[]]
>(`
local set = P .. ':jobs:' .. a.set
local total = call('ZCARD', set)
local last = a.limit == 0 and total or math.min(a.skip + a.limit, total)
if a.search == '' then return { total, a.skip < last and call('ZREVRANGE', set, a.skip, last - 1) or {} } end
local found, page = 0, {}
for _, member in ipairs(call('ZREVRANGE', set, 0, -1)) do
  if string.find(string.lower(member), a.search, 1, true) then
    found = found + 1
    if found > a.skip and found <= last then table.insert(page, member) end
  end
end
return { found, page }
`);

const countSets = script<{ states: readonly JobState[] }, number[]>(`
local counts = {}
for i, state in ipairs(a.states) do counts[i] = call('ZCARD', P .. ':jobs:' .. state) end
return counts
`);

export async function countJobs(connection: Connection): Promise<Record<JobState, number>> {
  const [queued, running, published, failed, cancelled] = await countSets(connection, { states: JOB_STATES });
  return { queued, running, published, failed, cancelled };
}

export async function listJobs(connection: Connection, filter: JobFilter = {}): Promise<JobPage> {
  const { state, search = '', skip = 0, limit = DEFAULT_LIMIT } = filter;
  if (state !== undefined && !JOB_STATES.includes(state)) {
    throw new SuffixmillError('invalid_argument', `state must be one of ${JOB_STATES.join(', ')}.`);
  }
  if (![skip, limit].every((number) => Number.isSafeInteger(number) && number >= 0)) {
    throw new SuffixmillError('invalid_argument', 'skip and limit must be whole numbers, 0 or more.');
  }
  // No name or id holds any other character, so one that none holds stands in for them all.
  const needle = search
    .trim()
    .toLowerCase()
    .replace(/[^\w.-]/g, '?');
  const [[total, members], counts] = await Promise.all([
    selectJobs(connection, { set: state ?? 'all', search: needle, skip, limit }),
    countJobs(connection),
  ]);
  const records = await readRecords(connection, members.map(idOf));
  return { jobs: records.map(toJob), total, counts };
}

const selectOpenJobs = script<object, string[][]>(`
return { call('ZRANGE', P .. ':jobs:queued', 0, -1), call('ZRANGE', P .. ':jobs:running', 0, -1) }
`);

/** The ids of the jobs that are queued or running. */
export async function openJobs(connection: Connection): Promise<string[]> {
  return (await selectOpenJobs(connection, {})).flat().map(idOf);
}

function idOf(member: string): string {
  return member.split(' ')[0];
}
