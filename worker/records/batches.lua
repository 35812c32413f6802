-- Batches. Redis serves nobody while a script runs, so a batch is accepted or cancelled in one
-- short step, and its items follow some at a time. The API works through them at once; if it dies,
-- the sweep finishes them.

local ITEMS_A_SLICE = 125
local CANCELLED_AT_A_TIME = 250
local MAX_PAGE_BYTES = 4e6

-- Each payload is a JSON list of items.
function actions.submit_batch(a, payloads)
  local answer = instead_of_submitting(a, view_batch, a.total)
  if answer then return answer end
  write(key('batch', a.id), {
    owner = a.owner, request_id = a.request_id, created = now, warnings = a.warnings,
    total = a.total, open = a.total, queued = a.total, entered = 0, cancelled_up_to = 0,
  })
  for _, items in ipairs(payloads) do call('RPUSH', key('slices', a.id), items) end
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

-- Quick items of one kind share a message, a slice. Any other item has its own.
local function enter(id, batch, items)
  local slices, filling = {}, {}
  for n, item in ipairs(items) do
    item.queue = 'long'
    local ref = create_job(batch, item_id(id, batch.entered + n - 1), item, id)
    if ref then
      local slice = item.quick and filling[item.kind]
      if not slice or #slice == ITEMS_A_SLICE then
        slice = { job_id = id, request_id = batch.request_id, kind = item.kind, queue = 'long' }
        slices[#slices + 1] = slice
        if item.quick then filling[item.kind] = slice end
      end
      slice[#slice + 1] = ref
    end
  end
  for _, slice in ipairs(slices) do hold_back(slice, table.concat(slice, ' ')) end
  call('HINCRBY', key('batch', id), 'entered', #items)
  send_next(id)
end

-- Enters or cancels some items. False when there was nothing left to do.
local function settle_some(id)
  local name = key('batch', id)
  local batch, items = read(name), call('LPOP', key('slices', id))
  if items then
    enter(id, batch, cjson.decode(items))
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
  local more = settle_some(a.id)
  return { more = more, record = view_batch(a.id, a.owner) }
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
