/**
 * The ledger is what Redis knows of jobs, beside BullMQ's queues of steps. Its keys, after the prefix:
 *
 *     job:ID            hash    the record: state, times, counts. `run` rises with each retry
 *     job:ID:steps      hash    this run's marks by step, which make each count happen once
 *     job:ID:attempts   hash    the timeline, and how many attempts each step has had
 *     job:ID:warnings   hash    what reading had to say, by part
 *     jobs:all|STATE    zset    `ID NAME`, in string order
 *     ended             zset    ids by when they ended, for trimming
 *     unqueued          zset    ids whose flow may not have reached BullMQ yet
 *     key:DIGEST        string  the job of an idempotency key
 *     clock             string  the last tick, which orders submissions and publications
 *     turns             hash    by queue, the turn of the step that started last
 *     committing        zset    ids whose version is being written, by its time of publication
 *     publications      stream  one entry a version
 *     totals            hash    counters for metrics
 *     leases:KIND       zset    what is alive (uploads, workers), by when it expires
 *     workers           hash    each worker's status
 *
 * This is the Lua that its scripts share.
 */
export const SHARED_LUA = `
local job = P .. ':job:' .. (a.id or '')
local function field(name) return call('HGET', job, name) end
local function count(name) return tonumber(field(name)) or 0 end

-- Milliseconds that never repeat or go back, even if Redis's own clock does.
local function tick(floor)
  local last = math.max(tonumber(call('GET', P .. ':clock')) or 0, floor or 0)
  local next = math.max(now, last + 1)
  call('SET', P .. ':clock', next)
  return next
end

local function isOpen()
  local state = field('state')
  return state == 'queued' or state == 'running'
end

-- Whether a step of run a.run still has a job to work for.
local function isWanted() return isOpen() and count('run') == a.run end

local function moveTo(state)
  local member, previous = a.id .. ' ' .. field('name'), field('state')
  if previous then call('ZREM', P .. ':jobs:' .. previous, member) end
  call('ZADD', P .. ':jobs:' .. state, 0, member)
  call('ZADD', P .. ':jobs:all', 0, member)
  call('HSET', job, 'state', state)
end

local function endAs(state)
  moveTo(state)
  call('HSET', job, 'finishedAt', now)
  call('DEL', job .. ':steps')
  call('ZADD', P .. ':ended', now, a.id)
  call('ZREM', P .. ':unqueued', a.id)
  call('ZREM', P .. ':committing', a.id)
  call('PUBLISH', P .. ':endings', a.id)
end

-- The latest time, up to limit, before which every version is already in the store and the stream.
local function watermark(limit)
  return math.min(limit, tonumber(call('ZRANGE', P .. ':committing', 0, 0, 'WITHSCORES')[2]) or limit)
end
`;
