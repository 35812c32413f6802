-- What each worker does once a second: recover lost work, and delete what has expired.

local LONGEST_GAP_BETWEEN_SWEEPS = 3000
local LONGEST_DELIVERY = 3000
local MOST_SENT_AT_ONCE = 200
local MOST_DELETED_AT_ONCE = 1000

local function lose(id, a)
  local message = read(key('message', id))
  local refs = refs_of(message)
  -- Any task of a slice may have killed the process, so none is blamed until it has run alone.
  local alone = #refs == 1 and holds(refs[1], message.token)
  local losses = alone and call('HINCRBY', key('task', refs[1]), 'losses', 1) or 0
  if losses >= a.max_attempts then fail_task(whole_of(refs[1]), message.kind, a.lost_error, 0) end
  add(counters, 'lost', 1)
  release(id, message, {}, 1)
  return { request_id = message.request_id, job_id = message.job_id, losses = losses }
end

local function recover_lapsed(a)
  -- No sweep for a while means that Redis was away, and no worker could renew its lease.
  local last_sweep = call('SET', key('swept'), now, 'GET') or now
  local was_away = now - last_sweep > LONGEST_GAP_BETWEEN_SWEEPS
  local lost = {}
  for _, id in ipairs(call('ZRANGEBYSCORE', key('running'), '-inf', was_away and '+inf' or now)) do
    if was_away then
      call('ZADD', key('running'), 'GT', now + a.lease * 500, id)
    else
      lost[#lost + 1] = lose(id, a)
    end
  end
  return lost
end

-- A queue delivers in order. So a message is lost if a much later one has arrived, or if a worker
-- is idle; a long wait alone proves nothing.
local function resend_lost(queue, is_idle)
  local reached = is_idle and now or call('ZSCORE', key('reached'), queue) or 0
  local sent, cutoff = key('sent', queue), reached - LONGEST_DELIVERY
  for _, id in ipairs(call('ZRANGEBYSCORE', sent, '-inf', cutoff, 'LIMIT', 0, MOST_SENT_AT_ONCE)) do
    send(id, read(key('message', id)))
    add(counters, 'resent', 1)
  end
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
  for _, queue in ipairs(a.queues) do
    call('ZADD', key('workers', queue), now, a.worker)
    call('ZREMRANGEBYSCORE', key('workers', queue), '-inf', now - 60000)
    resend_lost(queue, a.is_idle)
  end
  expire(key('retired'), a.job_retention, delete_retired)
  expire(key('used'), a.result_retention, function(name) return call('DEL', name) end)
  adopt_released_tasks()
  local batch = call('SRANDMEMBER', key('unsettled'))
  if batch then settle_some(batch) end
  return recover_lapsed(a)
end
