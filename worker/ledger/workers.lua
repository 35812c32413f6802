-- What workers do. A claim's token is good until the task ends, is dropped or is requeued, so a
-- worker that was given up for dead cannot overwrite what its successor does.

local LONGEST_GAP_BETWEEN_SWEEPS = 3000
local CLAIMED_FIELDS = {
  'owner', 'digest', 'kind', 'request_id', 'direct', 'spent', 'parts', 'engine',
}
local MOST_DELETED_AT_ONCE = 1000

local function holds(a)
  return call('HGET', key('task', a.ref), 'token') == a.token
end

local function whole_of(ref)
  return call('HGET', key('task', ref), 'whole') or ref
end

local function spend(ref, seconds)
  return tonumber(call('HINCRBYFLOAT', key('task', whole_of(ref)), 'spent', seconds))
end

local function end_task(ref, status, outcome)
  local kind, spent = unpack(call('HMGET', key('task', ref), 'kind', 'spent'))
  -- Durations are counted in buckets whose bounds are powers of four, in milliseconds.
  local bucket = math.ceil(math.log(math.max((spent or 0) * 1000, 1)) / math.log(4))
  call('HINCRBY', key('metrics'), table.concat({ 'ended', kind, status, bucket }, ' '), 1)
  call('HINCRBYFLOAT', key('metrics'), table.concat({ 'seconds', kind, status }, ' '), spent or 0)
  tell_waiters(ref, status, outcome)
  drop_task(ref)
end

function actions.claim(a)
  local ref = call('ZRANGE', key('queue', a.lane), 0, 0)[1]
  if not ref then return nil end
  dequeue(ref, a.lane)
  write(key('task', ref), { state = 'running', token = a.token, progress = 0 })
  call('ZADD', key('leases'), now + a.lease * 1000, ref)
  local whole = whole_of(ref)
  local task = { ref = ref, whole = whole, part = call('HGET', key('task', ref), 'part') or nil }
  -- The request can hold a whole file, so the worker reads it outside the script.
  for _, field in ipairs(CLAIMED_FIELDS) do
    task[field] = call('HGET', key('task', whole), field) or nil
  end
  tell_waiters(whole, 'running')
  task.job_id = call('SRANDMEMBER', key('waiters', whole))
  task.ring = needs_ring(a.lane)
  return task
end

function actions.beat(a)
  if not holds(a) then return false end
  call('ZADD', key('leases'), now + a.lease * 1000, a.ref)
  call('HSET', key('task', a.ref), 'progress', a.progress)
  return true
end

function actions.succeed(a)
  if not holds(a) then return false end
  local owner, digest = unpack(call('HMGET', key('task', a.ref), 'owner', 'digest'))
  local result = key('result', owner, a.id)
  write(result, { kind = call('HGET', key('task', a.ref), 'kind'), body = a.body })
  touch(result)
  for _, name in ipairs({ digest, a.id }) do
    local alias = key('alias', owner, a.engine, name)
    call('SET', alias, a.id)
    touch(alias)
  end
  spend(a.ref, a.seconds)
  end_task(a.ref, 'succeeded', { result_id = a.id })
  return true
end

function actions.fail(a)
  if not holds(a) then return false end
  spend(a.ref, a.seconds)
  end_task(whole_of(a.ref), 'failed', { error = a.error })
  return true
end

-- Gives a task back unharmed: the worker is stopping, or the task is too slow for its lane.
function actions.release(a)
  if not holds(a) then return false end
  if a.slow then call('HSET', key('task', a.ref), 'slow', 1) end
  enqueue(a.ref, a.lane, FRONT)
  return true
end

-- The task waits, holding no worker, and is queued again to combine its parts when all are in.
function actions.split(a)
  if not holds(a) then return false end
  write(key('task', a.ref), { state = 'split', parts = a.parts, engine = a.engine })
  call('HDEL', key('task', a.ref), 'token')
  call('ZREM', key('leases'), a.ref)
  -- A batch's item has had its turn. If its parts took turns too, many items would be half done.
  local round = call('HEXISTS', key('task', a.ref), 'direct') == 1 and next_round(a.lane)
  for index = 0, a.parts - 1 do
    write(key('task', part_ref(a.ref, index)), { whole = a.ref, part = index })
    enqueue(part_ref(a.ref, index), a.lane, round and round + index or FRONT)
  end
  return true
end

function actions.finish_part(a, payloads)
  if not holds(a) then return false end
  local whole, index, lane = unpack(call('HMGET', key('task', a.ref), 'whole', 'part', 'lane'))
  call('HSET', key('parts', whole), index, payloads[1])
  spend(a.ref, a.seconds)
  drop_task(a.ref)
  if call('HLEN', key('parts', whole)) == tonumber(call('HGET', key('task', whole), 'parts')) then
    enqueue(whole, lane, FRONT)
  end
  return true
end

local function recover(a)
  -- No sweep for a while means that Redis was away, and no worker could renew its lease.
  local last_sweep = tonumber(call('SET', key('swept'), now, 'GET')) or now
  local was_away = now - last_sweep > LONGEST_GAP_BETWEEN_SWEEPS
  local lost = {}
  for _, ref in ipairs(call('ZRANGEBYSCORE', key('leases'), '-inf', was_away and '+inf' or now)) do
    local lane = call('HGET', key('task', ref), 'lane')
    if lane and was_away then
      call('ZADD', key('leases'), 'GT', now + a.lease * 500, ref)
    elseif lane then
      local request_id = call('HGET', key('task', whole_of(ref)), 'request_id')
      local losses = call('HINCRBY', key('task', ref), 'losses', 1)
      lost[#lost + 1] = { request_id = request_id, losses = losses }
      call('HINCRBY', key('metrics'), 'lost', 1)
      if losses < a.max_attempts then
        enqueue(ref, lane, FRONT)
      else
        end_task(whole_of(ref), 'failed', { error = a.lost_error })
      end
    end
  end
  return lost
end

local function expire(listing, seconds, delete)
  local budget = MOST_DELETED_AT_ONCE
  local cutoff = now - seconds * 1000
  for _, name in ipairs(call('ZRANGEBYSCORE', listing, '-inf', cutoff, 'LIMIT', 0, budget)) do
    call('ZREM', listing, name)
    budget = budget - delete(name)
    if budget <= 0 then return end
  end
end

local function delete_retired(name)
  local listing, memo, total = unpack(call('HMGET', name, 'listing', 'memo', 'total'))
  local id, items = name:match('[^:]*$'), tonumber(total) or 0
  for index = 0, items - 1 do call('DEL', key('job', item_id(id, index))) end
  if listing then call('ZREM', listing, id) end
  if memo then call('DEL', memo) end
  return call('DEL', name) + items
end

function actions.sweep(a)
  call('ZADD', key('workers', a.lane), now, a.worker)
  call('ZREMRANGEBYSCORE', key('workers', a.lane), '-inf', now - 60000)
  expire(key('retired'), a.job_retention, delete_retired)
  expire(key('used'), a.result_retention, function(name) return call('DEL', name) end)
  local batch = call('SRANDMEMBER', key('unsettled'))
  if batch then settle_slice(batch) end
  local lost = recover(a)
  return { lost = lost, ring = needs_ring(a.lane) }
end

function actions.leave(a)
  call('ZREM', key('workers', a.lane), a.worker)
end
