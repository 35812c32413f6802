-- The records, and the changes to them that callers and workers share. Keys, after PREFIX:
--
--   job:ID                    hash    one caller's request; a batch's items are job:BATCH-INDEX
--   batch:ID                  hash    its items' counts by status
--   slices:ID                 list    its items that are not jobs yet
--   unsettled                 set     batches with items still to enter or to cancel
--   jobs:OWNER, batches:OWNER zset    ids by time of creation
--   idempotency:OWNER:KEY     hash    what that key was first used for
--   task:REF                  hash    a computation; REF is OWNER:DIGEST, or REF#INDEX for a part
--   waiters:REF               set     the jobs that want it
--   parts:REF                 hash    the finished parts of a split task
--   queue:LANE, since:LANE    zset    waiting tasks by turn, and by time
--   doorbell:LANE             list    Celery's messages, each of which wakes a worker
--   leases                    zset    running tasks by the time their lease lapses
--   result:OWNER:ID           hash    kind and JSON body
--   alias:OWNER:ENGINE:DIGEST string  the id of the result that a request gave
--   attachment:OWNER:ID       string  grids or a report
--   retired, used             zset    ended jobs and batches, and results and aliases, by time
--   workers:LANE              zset    workers by the time they were last seen
--   swept                     string  the time of the last sweep
--   metrics                   hash    counters
--
-- Only attachments have a time to live, so a volatile-* policy can evict nothing else.
-- Times are milliseconds on Redis's clock.

local actions = {}
local call = redis.call
local clock = call('TIME')
local now = clock[1] * 1000 + math.floor(clock[2] / 1000)

local function key(...)
  return PREFIX .. table.concat({ ... }, ':')
end

local function read(name)
  local flat, record = call('HGETALL', name), {}
  for i = 1, #flat, 2 do record[flat[i]] = flat[i + 1] end
  return #flat > 0 and record or nil
end

local function write(name, record)
  local flat = {}
  for field, value in pairs(record) do
    if value then
      flat[#flat + 1] = field
      flat[#flat + 1] = value
    end
  end
  call('HSET', name, unpack(flat))
end

local function is_open(status)
  return status == 'queued' or status == 'running'
end

local function item_id(batch, index)
  return batch .. '-' .. index
end

local function part_ref(ref, index)
  return ref .. '#' .. index
end

local function retire(name, id)
  call('ZADD', key('retired'), now, name)
  call('PUBLISH', key('ended'), id)
end

-- Moves an open job on, and keeps its batch's counts. An ended job never changes again.
local function set_status(id, status, outcome)
  local job = key('job', id)
  local before, batch_id = unpack(call('HMGET', job, 'status', 'batch'))
  if status == before or not is_open(before) then return end
  local ends = not is_open(status)
  call('HSET', job, 'status', status)
  if outcome then write(job, outcome) end
  if status == 'running' then call('HSETNX', job, 'started', now) end
  if ends then call('HSET', job, 'finished', now) end
  if not batch_id then
    if ends then retire(job, id) end
    return
  end
  local batch = key('batch', batch_id)
  call('HINCRBY', batch, before, -1)
  call('HINCRBY', batch, status, 1)
  if status == 'running' then call('HSETNX', batch, 'started', now) end
  if ends and call('HINCRBY', batch, 'open', -1) == 0 then
    call('HSET', batch, 'finished', now)
    retire(batch, batch_id)
  end
end

local function tell_waiters(ref, status, outcome)
  for _, id in ipairs(call('SMEMBERS', key('waiters', ref))) do set_status(id, status, outcome) end
end

-- The turn of a task that has been started before.
local FRONT = 0

-- Submissions take turns: the nth task of each joins the nth round after the current one. So a
-- small batch or a single request never waits for the whole of a large batch.
local function next_round(lane)
  local queue = key('queue', lane)
  local head = call('ZRANGEBYSCORE', queue, '(' .. FRONT, '+inf', 'WITHSCORES', 'LIMIT', 0, 1)[2]
  local arrival_order = (now % 1e9) / 1e9
  return math.floor(tonumber(head) or 0) + 1 + arrival_order
end

local function enqueue(ref, lane, turn)
  write(key('task', ref), { state = 'queued', lane = lane })
  call('HDEL', key('task', ref), 'token')
  call('ZREM', key('leases'), ref)
  call('ZADD', key('queue', lane), 'LT', turn, ref)
  call('ZADD', key('since', lane), 'NX', now, ref)
end

local function dequeue(ref, lane)
  call('ZREM', key('queue', lane), ref)
  call('ZREM', key('since', lane), ref)
end

-- A worker that is running the task finds its token gone at the next heartbeat, and stops.
local function drop_task(ref)
  local lane, parts = unpack(call('HMGET', key('task', ref), 'lane', 'parts'))
  if not lane then return end
  for index = 0, (tonumber(parts) or 0) - 1 do drop_task(part_ref(ref, index)) end
  dequeue(ref, lane)
  call('ZREM', key('leases'), ref)
  call('UNLINK', key('task', ref), key('waiters', ref), key('parts', ref))
end

local function needs_ring(lane)
  return call('ZCARD', key('queue', lane)) > 0 and call('LLEN', key('doorbell', lane)) == 0
end

local function touch(name)
  call('ZADD', key('used'), now, name)
end
