-- Batches. Redis serves nobody while a script runs, so a batch is accepted or cancelled in one
-- short step, and its items follow a slice at a time. The API works through the slices at once;
-- if it dies, the sweep finishes them.

local CANCELLED_AT_A_TIME = 250
local MAX_PAGE_BYTES = 4e6

-- Each payload is a JSON list of items.
function actions.submit_batch(a, payloads)
  local answer = instead_of_submitting(a, view_batch, a.total)
  if answer then return answer end
  write(key('batch', a.id), {
    owner = a.owner, engine = a.engine, request_id = a.request_id, lane = a.lane, created = now,
    warnings = a.warnings, total = a.total, open = a.total, queued = a.total,
    entered = 0, cancelled_up_to = 0, round = next_round(a.lane),
  })
  for _, slice in ipairs(payloads) do call('RPUSH', key('slices', a.id), slice) end
  call('SADD', key('unsettled'), a.id)
  register(a, key('batch', a.id), key('batches', a.owner))
  return { record = view_batch(a.id, a.owner) }
end

function actions.cancel_batch(a)
  local batch = owned('batch', a.id, a.owner)
  if batch and not batch.finished then
    call('HSET', key('batch', a.id), 'stopped', 1)
    call('SADD', key('unsettled'), a.id)
  end
  return view_batch(a.id, a.owner)
end

-- Enters or cancels one slice. False when there was nothing left to do.
local function settle_slice(id)
  local name = key('batch', id)
  local batch, slice = read(name), call('LPOP', key('slices', id))
  if slice then
    local items = cjson.decode(slice)
    for n, item in ipairs(items) do
      local index = batch.entered + n - 1
      create_job(batch, item_id(id, index), item, batch.round + index, id)
    end
    call('HINCRBY', name, 'entered', #items)
  elseif batch and batch.stopped and batch.total - batch.cancelled_up_to > 0 then
    for n = 1, CANCELLED_AT_A_TIME do cancel(item_id(id, batch.cancelled_up_to + n - 1)) end
    call('HINCRBY', name, 'cancelled_up_to', CANCELLED_AT_A_TIME)
  else
    call('SREM', key('unsettled'), id)
    return false
  end
  return true
end

function actions.settle_batch(a)
  local more = settle_slice(a.id)
  return { more = more, record = view_batch(a.id, a.owner), ring = needs_ring(a.lane) }
end

function actions.items(a)
  local batch = owned('batch', a.id, a.owner)
  if not batch then return nil end
  local records, bytes = {}, 0
  for index = a.offset, math.min(a.offset + a.limit, batch.entered) - 1 do
    local job = view_job(item_id(a.id, index), a.owner, true)
    records[#records + 1], bytes = job, bytes + #(job.result or '')
    if bytes > MAX_PAGE_BYTES then break end
  end
  return { records = records, total = tonumber(batch.total) }
end
