import { script } from '../redis/script.ts';
import { SHARED_LUA } from './shared-lua.ts';

/** A run is one pass of a job through the queue. A retry starts the next, and steps of earlier ones are dropped. */
export interface Run {
  id: string;
  run: number;
}

/** Adds `amount` to the record's `field`, less what earlier reports on this step have added. */
export interface Credit {
  field: 'readBytes' | 'builtSymbols' | 'dedupShare';
  amount: number;
}

/**
 * Reserves `count` turns in a queue for a job's steps, and answers with the first. A step's turn is its priority.
 * Each job's turns are consecutive, and a newcomer's begin at the one being served, so jobs take turns: a small
 * one waits for one step of a huge one, and no stream of small ones can starve the huge one.
 */
const TAKE_TURNS = `
local function takeTurns(queue, turns)
  local served = tonumber(call('HGET', P .. ':turns', queue)) or 0
  local first = math.max(served, count('turn:' .. queue)) + 1
  call('HSET', job, 'turn:' .. queue, first + turns - 1)
  return first
end
`;

export const takeTurns = script<
  Run & { queue: string; count: number },
  number | null
>(`${SHARED_LUA}${TAKE_TURNS}
return isWanted() and takeTurns(a.queue, a.count)
`);

/** Answers with the shard's turn, or nil if it needs no building: an earlier attempt at reading got as far. */
export const stageShard = script<
  Run & { label: string; symbols: number; file: string },
  number | null
>(`${SHARED_LUA}${TAKE_TURNS}
if not isWanted() or call('HEXISTS', job .. ':steps', 'done ' .. a.label) == 1 then return false end
if call('HSETNX', job .. ':steps', 'staged ' .. a.label, a.file) == 1 then
  call('HINCRBY', job, 'staged', 1)
  call('HINCRBY', job, 'stagedSymbols', a.symbols)
end
return takeTurns('build', 1)
`);

/** Answers with the attempt's number, the job's age in milliseconds and its name; or nil if the step is not wanted. */
export const beginAttempt = script<
  Run & { label: string; queue: string; turn: number },
  [attempt: number, age: number, name: string] | null
>(`${SHARED_LUA}
if not isWanted() then return false end
if field('state') == 'queued' then
  moveTo('running')
  call('HSET', job, 'startedAt', now)
  call('ZREM', P .. ':unqueued', a.id)
end
if a.turn > (tonumber(call('HGET', P .. ':turns', a.queue)) or 0) then call('HSET', P .. ':turns', a.queue, a.turn) end
return { call('HINCRBY', job .. ':attempts', 'count ' .. a.label, 1), now - count('submittedAt'), field('name') }
`);

export interface AttemptReport extends Run {
  label: string;
  attempt: number;
  /** The `Attempt`, as JSON. */
  record: string;
  credit?: Credit;
  /** Given once the step is done: what to add to the job's record. Only the first attempt to finish counts. */
  done?: { counts: Record<string, number>; warnings?: string };
}

/** How much text there is can only be guessed until all is read: the input's size stands in for it. */
const UPDATE_PROGRESS = `
local function updateProgress()
  local read, text = 1, count('stagedSymbols')
  if count('partsRead') < count('parts') then
    read, text = count('readBytes') / math.max(count('inputBytes'), 1), math.max(text, count('readBytes'))
  end
  local progress = read * (0.1 + 0.89 * count('builtSymbols') / math.max(text, 1))
  if field('kind') == 'dedup' then progress = count('dedupShare') end
  call('HSET', job, 'progress', math.min(math.max(progress, count('progress')), 0.99))
end
`;

/** Answers whether the attempt should go on, or why not. */
export const reportAttempt = script<
  AttemptReport,
  'wanted' | 'unwanted' | 'replaced'
>(`${SHARED_LUA}${UPDATE_PROGRESS}
if call('EXISTS', job) == 0 then return 'unwanted' end
call('HSET', job .. ':attempts', a.attempt .. ' ' .. a.label, a.record)
if not isWanted() then return 'unwanted' end
local steps = job .. ':steps'
if a.credit then
  local gain = a.credit.amount - (tonumber(call('HGET', steps, 'credit ' .. a.label)) or 0)
  if gain > 0 then
    call('HSET', steps, 'credit ' .. a.label, a.credit.amount)
    call('HINCRBYFLOAT', job, a.credit.field, gain)
  end
end
if a.done and call('HSETNX', steps, 'done ' .. a.label, 1) == 1 then
  for name, amount in pairs(a.done.counts) do call('HINCRBY', job, name, amount) end
  if a.done.warnings then call('HSET', job .. ':warnings', a.label, a.done.warnings) end
end
updateProgress()
local latest = tonumber(call('HGET', job .. ':attempts', 'count ' .. a.label))
return latest == a.attempt and 'wanted' or 'replaced'
`);
