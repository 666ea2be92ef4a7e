import { script } from '../redis/script.ts';
import { SHARED_LUA } from './shared-lua.ts';

/** The changes to a whole job. Those that may be refused answer with the job's state, or nil if it is missing. */

export const takeTick = script<{ floor: number }, number>(`${SHARED_LUA}
return tick(a.floor)
`);

const START_RUN = `
local function startRun()
  -- Turns only compare among open jobs, and BullMQ's priorities end at 2^21, so they start again when all is quiet.
  if call('EXISTS', P .. ':jobs:queued', P .. ':jobs:running') == 0 then call('DEL', P .. ':turns') end
  moveTo('queued')
  call('HINCRBY', job, 'run', 1)
  call('ZADD', P .. ':unqueued', now, a.id)
end
`;

/** Answers with the id of the job that stands: another's, if that took the idempotency key first. */
export const createJob = script<
  { id: string; key?: string; fields: string[]; warnings?: string },
  string
>(`${SHARED_LUA}${START_RUN}
if call('EXISTS', job) == 1 then return a.id end
if a.key then
  local earlier = call('GET', P .. ':key:' .. a.key)
  if earlier then return earlier end
  call('SET', P .. ':key:' .. a.key, a.id)
  call('HSET', job, 'key', a.key)
end
call('HSET', job, 'submittedAt', now, unpack(a.fields))
if a.warnings then call('HSET', job .. ':warnings', 'listing', a.warnings) end
startRun()
return a.id
`);

export const restartJob = script<{ id: string }, string | null>(`${SHARED_LUA}${START_RUN}
local state = field('state')
if state ~= 'failed' and state ~= 'cancelled' then return state end
call('HDEL', job, 'error', 'startedAt', 'finishedAt', 'progress', 'turn:read', 'turn:build',
  'readBytes', 'partsRead', 'staged', 'stagedSymbols', 'built', 'reused', 'builtSymbols')
call('ZREM', P .. ':ended', a.id)
startRun()
return 'restarted'
`);

export const cancelJob = script<{ id: string }, string | null>(`${SHARED_LUA}
if not isOpen() then return field('state') end
if call('ZSCORE', P .. ':committing', a.id) then return 'being published' end
endAs('cancelled')
return 'cancelled'
`);

export const failJob = script<{ id: string; run: number; error: string }, 0 | 1>(`${SHARED_LUA}
if not isWanted() then return 0 end
call('HSET', job, 'error', a.error)
endAs('failed')
return 1
`);

/** Past this point a job cannot be cancelled. Answers with its time of publication, the same for every attempt. */
export const commitJob = script<{ id: string; run: number; index: string }, number | null>(`${SHARED_LUA}
if not isWanted() then return false end
call('HSET', job, 'needsIndex', a.index)
call('ZADD', P .. ':committing', 'NX', tick(), a.id)
return tonumber(call('ZSCORE', P .. ':committing', a.id))
`);

/**
 * What is in the store is published, whatever has become of the record meanwhile. So this overrules a failure,
 * and announces a version even if Redis has been wiped. It does neither twice.
 */
export const publishJob = script<{
  id: string;
  fields: string[];
  event?: { json: string; time: number; streamLength: number };
}>(`${SHARED_LUA}
local state = field('state')
if state == 'published' then return end
if state then
  call('HSET', job, 'progress', 1, unpack(a.fields))
  call('HDEL', job, 'error')
  endAs('published')
end
if a.event then
  call('XADD', P .. ':publications', 'MAXLEN', a.event.streamLength, '*',
    'event', a.event.json, 'watermark', watermark(a.event.time + 1))
  if not state then call('PUBLISH', P .. ':endings', a.id) end
end
`);

/** A batch at a time, so that Redis is never held for long. */
export const trimJobs = script<{ keepJobs: number; keepMilliseconds: number }, number>(`
local ended = P .. ':ended'
local surplus = math.max(call('ZCARD', ended) - a.keepJobs, call('ZCOUNT', ended, 0, now - a.keepMilliseconds))
if surplus == 0 then return 0 end
local ids = call('ZRANGE', ended, 0, math.min(surplus, 500) - 1)
for _, id in ipairs(ids) do
  local job = P .. ':job:' .. id
  local name, state, key = unpack(call('HMGET', job, 'name', 'state', 'key'))
  if state then
    call('ZREM', P .. ':jobs:all', id .. ' ' .. name)
    call('ZREM', P .. ':jobs:' .. state, id .. ' ' .. name)
  end
  if key then call('DEL', P .. ':key:' .. key) end
  call('UNLINK', job, job .. ':attempts', job .. ':warnings')
  call('ZREM', ended, id)
end
return #ids
`);

/** The jobs whose submitter seems to have died between making the record and adding the flow. */
export const strandedJobs = script<{ milliseconds: number }, string[]>(`
return call('ZRANGEBYSCORE', P .. ':unqueued', 0, now - a.milliseconds, 'LIMIT', 0, 20)
`);
