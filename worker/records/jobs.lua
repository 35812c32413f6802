-- The records, and the changes to them that callers and workers share. Keys, after PREFIX:
--
--   job:ID                hash    one caller's request; a batch's items are job:BATCH-INDEX
--   batch:ID              hash    its items' counts by status
--   slices:ID             list    its items that are not jobs yet
--   unsettled             set     batches with items still to enter or to cancel
--   jobs:OWNER            zset    ids by time of creation; batches:OWNER likewise
--   idempotency:OWNER:KEY hash    what that key was first used for
--   task:REF              hash    a computation; REF is OWNER:DIGEST, or REF#INDEX for a part
--   waiters:REF           set     the jobs that want it, unless the task names its only `job`
--   parts:REF             hash    the finished parts of a split task
--   since:QUEUE           zset    tasks that wait, by time
--   message:ID            hash    the tasks that a Celery message carries
--   unsent:JOB            list    a job's or batch's messages that are held back
--   in_broker             set     the jobs and batches that have a message waiting in the broker
--   sent:QUEUE            zset    those messages, by the time they were sent
--   reached               zset    for each queue, a time whose messages should all have arrived
--   running               zset    claimed messages by the time their lease lapses
--   result:OWNER:ID       hash    kind, JSON body, and the id of any by-product
--   alias:OWNER:1:DIGEST  string  the id of the result that a request gave, if not DIGEST
--   attachment:OWNER:ID   string  grids or a report
--   retired, used         zset    ended jobs and batches, and results and aliases, by time
--   workers:QUEUE         zset    workers by the time they were last seen
--   swept                 string  the time of the last sweep
--   metrics               hash    counters
--
-- Only attachments have a time to live, so a volatile-* policy can evict nothing else.
-- Times are milliseconds on Redis's clock.

local actions = {}
local call = redis.call
local clock = call('TIME')
-- As text, which Redis would otherwise make of it at each use.
local now = string.format('%d', clock[1] * 1000 + math.floor(clock[2] / 1000))

local function key(kind, name, more)
  if more then return PREFIX .. kind .. ':' .. name .. ':' .. more end
  return name and PREFIX .. kind .. ':' .. name or PREFIX .. kind
end

local function alias_key(owner, digest)
  return key('alias', owner, '1:' .. digest)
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

local function batch_of(id)
  return id:match('^(%x+)%-')
end

local function part_ref(ref, index)
  return ref .. '#' .. index
end

local function whole_of(ref)
  return ref:match('^[^#]*')
end

local function retire(name, id)
  call('ZADD', key('retired'), now, name)
  -- A user without rights to channels loses only promptness: waiters also look for themselves.
  redis.pcall('PUBLISH', key('ended'), id)
end

-- A call from Lua costs more than the work it asks for. A slice changes the same few keys for each
-- of its items, so those changes are gathered, and written when the script ends.
local batch_counts, counters, gathered = {}, {}, {}
local MOST_GATHERED = 1000

-- `name` is the key, or false for a command that takes many. Nothing may read it meanwhile.
local function gather(command, name, ...)
  local words = gathered[name or command]
  if not words or words[1] ~= command or #words > MOST_GATHERED then
    if words then call(unpack(words)) end
    words = { command, name or nil }
    gathered[name or command] = words
  end
  for n = 1, select('#', ...) do words[#words + 1] = select(n, ...) end
end

local function add(counts, name, amount)
  counts[name] = (counts[name] or 0) + amount
end

local function write_gathered()
  for id, counts in pairs(batch_counts) do
    local batch = key('batch', id)
    if counts.running then call('HSETNX', batch, 'started', now) end
    for name, change in pairs(counts) do
      if call('HINCRBY', batch, name, change) == 0 and name == 'open' then
        call('HSET', batch, 'finished', now)
        retire(batch, id)
      end
    end
  end
  for name, amount in pairs(counters) do call('HINCRBYFLOAT', key('metrics'), name, amount) end
  for _, words in pairs(gathered) do call(unpack(words)) end
  batch_counts, counters, gathered = {}, {}, {}
end

-- Moves an open job on, with further fields and their values. An ended job never changes again.
local function move(id, before, status, ...)
  if status == before or not is_open(before) then return end
  local job, batch, ends = key('job', id), batch_of(id), not is_open(status)
  call('HSET', job, 'status', status, ends and 'finished' or 'started', now, ...)
  if batch then
    local counts = batch_counts[batch] or {}
    batch_counts[batch] = counts
    add(counts, before, -1)
    add(counts, status, 1)
    if ends then add(counts, 'open', -1) end
  elseif ends then
    retire(job, id)
  end
end

-- Gives one of the jobs that it told. A task's only job, if the caller names it, was `before`.
local function tell_waiters(ref, only_job, before, status, ...)
  if only_job then
    move(only_job, before, status, ...)
    return only_job
  end
  local ids = call('SMEMBERS', key('waiters', ref))
  for _, id in ipairs(ids) do move(id, call('HGET', key('job', id), 'status'), status, ...) end
  return ids[1]
end

-- Most tasks have one job and no parts. They name it, and are spared a set.
local function list_waiters(ref, only_job)
  if not only_job then return end
  call('SADD', key('waiters', ref), only_job)
  call('HDEL', key('task', ref), 'job')
end

local function start_waiting(ref, queue, ...)
  call('HSET', key('task', ref), 'state', 'queued', ...)
  gather('ZADD', key('since', queue), now, ref)
end

local function stop_waiting(ref, is_long)
  gather('ZREM', key('since', 'long'), ref)
  if not is_long then gather('ZREM', key('since', 'quick'), ref) end
end

local function drop_parts(ref)
  for index = 0, (tonumber(call('HGET', key('task', ref), 'parts')) or 0) - 1 do
    stop_waiting(part_ref(ref, index))
    call('DEL', key('task', part_ref(ref, index)))
  end
end

-- A worker that is running the task finds its token gone at the next heartbeat, and stops.
local function drop_task(ref)
  drop_parts(ref)
  stop_waiting(ref)
  call('UNLINK', key('task', ref), key('waiters', ref), key('parts', ref))
end
