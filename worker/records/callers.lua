-- What the API does on a caller's behalf. Each action sees only the records of `a.owner`.

local function owned(kind, id, owner)
  local record = read(key(kind, id))
  return record and record.owner == owner and record or nil
end

-- A by-product is kept for as long as the result that names it.
local function keep_result(owner, id, by_product)
  gather('ZADD', key('used'), now, key('result', owner, id))
  if by_product then keep_result(owner, by_product) end
end

local function cached_id(a, digest)
  local alias = alias_key(a.owner, digest)
  local named = call('GET', alias)
  local id = named or digest
  local kind, by_product = unpack(call('HMGET', key('result', a.owner, id), 'kind', 'by_product'))
  if not kind then return nil end
  keep_result(a.owner, id, by_product)
  if named then gather('ZADD', key('used'), now, alias) end
  return id
end

local function progress_of(ref)
  local share, parts, before, after =
    unpack(call('HMGET', key('task', ref), 'progress', 'parts', 'before', 'after'))
  if parts then
    before, after = before or 0, after or 1
    return before + (after - before) * call('HLEN', key('parts', ref)) / (parts + 1)
  end
  return tonumber(share) or 0
end

local function view_job(id, owner, with_result)
  local job = owned('job', id, owner)
  if not job then return nil end
  job.id = id
  if job.status == 'running' then job.progress = progress_of(job.task) end
  if with_result and job.result_id then
    job.result = call('HGET', key('result', owner, job.result_id), 'body') or nil
  end
  return job
end

local function view_batch(id, owner)
  write_gathered()
  local batch = owned('batch', id, owner)
  if batch then batch.id = id end
  return batch
end

local function create_task(id, ref, item)
  start_waiting(ref, item.queue, 'request', item.request, 'job', id)
  if not batch_of(id) then call('HSET', key('task', ref), 'direct', 1) end
  return true
end

-- True if the job is to send a message for the task. One that waits in a batch gets another, so
-- that this job need not wait for that batch; the first to arrive runs it.
local function join_task(id, ref, item)
  local task = key('task', ref)
  local state, direct, slow, only_job =
    unpack(call('HMGET', task, 'state', 'direct', 'slow', 'job'))
  if not state then return create_task(id, ref, item) end
  list_waiters(ref, only_job)
  call('SADD', key('waiters', ref), id)
  if slow then item.queue = 'long' end
  if state ~= 'queued' then
    move(id, 'queued', 'running')
  elseif item.queue == 'quick' then
    stop_waiting(ref)
    start_waiting(ref, item.queue)
  end
  if not batch_of(id) then call('HSET', task, 'direct', 1) end
  return state == 'queued' and not direct
end

-- Gives the task for which a message is to be sent, if any.
local function create_job(a, id, item, batch)
  local owner, digest = a.owner, item.digest
  local ref = digest and owner .. ':' .. digest
  write(key('job', id), { owner = owner, kind = item.kind, status = 'queued', created = now,
                          request_id = a.request_id, batch = batch, label = item.label,
                          task = ref, cells = a.cells, warnings = not batch and a.warnings })
  if item.error then return move(id, 'queued', 'failed', 'error', item.error) end
  local traces = call('EXISTS', key('task', ref), alias_key(owner, digest),
                      key('result', owner, digest))
  if traces == 0 then return create_task(id, ref, item) and ref end
  local result_id = not a.refresh and cached_id(a, digest)
  if result_id then return move(id, 'queued', 'succeeded', 'result_id', result_id, 'cached', 1) end
  return join_task(id, ref, item) and ref
end

-- Why nothing new is to be created, if so: the answer to give instead.
local function instead_of_submitting(a, view, count)
  local earlier = a.idempotency_key and read(key('idempotency', a.owner, a.idempotency_key))
  if earlier and earlier.fingerprint ~= a.fingerprint then return { refused = 'conflict' } end
  -- The API repeats a call whose connection broke, so `a.id` itself may exist already.
  local record = view(earlier and earlier.id or a.id, a.owner, true)
  if record then return { record = record } end
  local depth = call('ZCARD', key('since', a.queue))
  if depth + count > a.max_queue_depth then return { refused = 'full', depth = depth } end
end

local function register(a, name, listing)
  local memo = a.idempotency_key and key('idempotency', a.owner, a.idempotency_key)
  call('ZADD', listing, now, a.id)
  write(name, { listing = listing, memo = memo })
  if memo then write(memo, { id = a.id, fingerprint = a.fingerprint }) end
end

function actions.submit_job(a, payloads)
  local answer = instead_of_submitting(a, view_job, 1)
  if answer then return answer end
  local item = { kind = a.kind, digest = a.digest, request = payloads[1], queue = a.queue }
  local ref = create_job(a, a.id, item)
  register(a, key('job', a.id), key('jobs', a.owner))
  if ref then
    hold_back({ job_id = a.id, request_id = a.request_id, kind = a.kind, queue = item.queue }, ref)
    send_next(a.id)
  end
  return { record = view_job(a.id, a.owner, true) }
end

function actions.cached(a)
  local id = cached_id(a, a.digest)
  return id and call('HGET', key('result', a.owner, id), 'body')
end

function actions.result(a)
  local result = read(key('result', a.owner, a.id))
  if result then keep_result(a.owner, a.id, result.by_product) end
  return result
end

function actions.job(a)
  return view_job(a.id, a.owner, a.with_result)
end

function actions.batch(a)
  return view_batch(a.id, a.owner)
end

function actions.list(a)
  local listing, view = key(a.listing, a.owner), a.listing == 'jobs' and view_job or view_batch
  local records = {}
  for _, id in ipairs(call('ZREVRANGE', listing, a.offset, a.offset + a.limit - 1)) do
    records[#records + 1] = view(id, a.owner)
  end
  return { records = records, total = call('ZCARD', listing) }
end

-- The task goes on for as long as any other job wants it.
local function cancel(id)
  local status, ref = unpack(call('HMGET', key('job', id), 'status', 'task'))
  if not is_open(status) then return end
  move(id, status, 'cancelled')
  call('SREM', key('waiters', ref), id)
  if call('EXISTS', key('waiters', ref)) == 0 then drop_task(ref) end
end

function actions.cancel_job(a)
  if owned('job', a.id, a.owner) then cancel(a.id) end
  return view_job(a.id, a.owner)
end

function actions.status(a)
  local status = { running = call('ZCARD', key('running')), counters = read(key('metrics')) }
  for _, queue in ipairs(a.queues) do
    local oldest = call('ZRANGE', key('since', queue), 0, 0, 'WITHSCORES')[2]
    status[queue] = {
      depth = call('ZCARD', key('since', queue)),
      age = (now - (oldest or now)) / 1000,
      workers = call('ZRANGEBYSCORE', key('workers', queue), now - a.seen_within * 1000, '+inf'),
    }
  end
  return status
end
