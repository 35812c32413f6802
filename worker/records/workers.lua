-- What workers do. A claim's token is good for a task until that ends, is dropped or is given back,
-- so a worker that was given up for dead cannot overwrite what its successor does.

local MOST_REQUEST_BYTES_IN_A_CLAIM = 20000

local function holds(ref, token)
  return call('HGET', key('task', ref), 'token') == token
end

local function count_duration(kind, status, seconds)
  -- Durations are counted in buckets whose bounds are powers of four, in milliseconds.
  local bucket = math.ceil(math.log(math.max(seconds * 1000, 1)) / math.log(4))
  add(counters, 'ended ' .. kind .. ' ' .. status .. ' ' .. bucket, 1)
  add(counters, 'seconds ' .. kind .. ' ' .. status, seconds)
end

local function fail_task(ref, error, seconds)
  local kind, spent = unpack(call('HMGET', key('task', ref), 'kind', 'spent'))
  count_duration(kind, 'failed', (spent or 0) + seconds)
  tell_waiters(ref, 'failed', 'error', error)
  drop_task(ref)
end

local function claim_task(ref, token)
  local name, whole = key('task', ref), whole_of(ref)
  local state, holder, direct, spent, parts, version =
    unpack(call('HMGET', name, 'state', 'token', 'direct', 'spent', 'parts', 'engine'))
  if state ~= 'queued' and holder ~= token then return nil end
  local notes
  if parts or ref ~= whole then
    spent, version, notes = unpack(call('HMGET', key('task', whole), 'spent', 'engine', 'notes'))
  end
  stop_waiting(ref)
  call('HSET', name, 'state', 'running', 'token', token, 'progress', '0')
  return {
    ref = ref, job_id = tell_waiters(whole, 'running'), direct = direct and true or nil,
    spent = tonumber(spent), parts = tonumber(parts), version = version or nil,
    notes = notes or nil,
  }
end

-- A message that arrives twice is claimed once. A worker may repeat a claim whose answer it missed.
function actions.claim(a)
  call('ZADD', key('reached'), 'GT', a.sent, a.queue)
  local name = key('message', a.message)
  local message = read(name)
  if not message or (message.token or a.token) ~= a.token then return nil end
  if call('ZREM', key('sent', message.queue), a.message) == 1 then
    call('SREM', key('in_broker'), message.job_id)
  end
  local tasks, seen = {}, {}
  for _, ref in ipairs(refs_of(message)) do
    tasks[#tasks + 1] = not seen[ref] and claim_task(ref, a.token) or nil
    seen[ref] = true
  end
  send_next(message.job_id)
  if #tasks == 0 then
    call('DEL', name)
    return nil
  end
  -- This spares a single solve a round trip. Other requests are read outside the script.
  local first = key('task', whole_of(tasks[1].ref))
  if #tasks == 1 and call('HSTRLEN', first, 'request') < MOST_REQUEST_BYTES_IN_A_CLAIM then
    tasks[1].request = call('HGET', first, 'request')
  end
  call('HSET', name, 'token', a.token)
  call('ZADD', key('running'), now + a.lease * 1000, a.message)
  return tasks
end

-- Each write goes to disk. A slice reports no progress, and renews only a lease that has aged.
function actions.beat(a)
  if not holds(a.ref, a.token) then return false end
  if a.progress then call('HSET', key('task', a.ref), 'progress', a.progress) end
  if a.progress or call('ZSCORE', key('running'), a.message) - now < a.lease * 900 then
    call('ZADD', key('running'), now + a.lease * 1000, a.message)
  end
  return true
end

-- The ways in which a task's turn on a worker can end.
local outcomes = {}

local function store_result(owner, kind, id, digest, body)
  local result = key('result', owner, id)
  local by_request, by_id = alias_key(owner, digest), alias_key(owner, id)
  call('HSET', result, 'kind', kind, 'body', body)
  gather('MSET', false, by_request, id, by_id, id)
  gather('ZADD', key('used'), now, result, now, by_request, now, by_id)
end

function outcomes.succeeded(message, outcome, body)
  local ref, id, also = outcome.ref, outcome.id, outcome.by_product
  local owner, digest = ref:match('^(.*):(.*)$')
  store_result(owner, message.kind, id, digest, body)
  if also then store_result(owner, also.kind, also.id, also.id, also.body) end
  count_duration(message.kind, 'succeeded', outcome.spent + outcome.seconds)
  tell_waiters(ref, 'succeeded', 'result_id', id)
  gather('DEL', false, key('task', ref), key('waiters', ref), key('parts', ref))
end

function outcomes.failed(_, outcome, error)
  fail_task(whole_of(outcome.ref), error, outcome.seconds)
end

-- The task waits, holding no worker, and is sent again to combine its parts when all are in.
-- Combining may split it again, with notes of what the rounds so far have found.
function outcomes.split(message, outcome, notes)
  local ref = outcome.ref
  call('UNLINK', key('parts', ref))
  write(key('task', ref), { state = 'split', token = '', parts = outcome.parts, notes = notes,
                            engine = outcome.version, before = outcome.before,
                            after = outcome.after })
  for index = outcome.parts - 1, 0, -1 do continue_with(message, part_ref(ref, index)) end
end

function outcomes.part_done(message, outcome, arrays)
  local whole = whole_of(outcome.ref)
  call('HSET', key('parts', whole), outcome.ref:match('%d+$'), arrays)
  call('HINCRBYFLOAT', key('task', whole), 'spent', outcome.seconds)
  call('DEL', key('task', outcome.ref))
  if call('HLEN', key('parts', whole)) == tonumber(call('HGET', key('task', whole), 'parts')) then
    continue_with(message, whole)
  end
end

-- Another version split the task, and its parts cannot be combined with this one's.
function outcomes.restarted(message, outcome)
  local whole = whole_of(outcome.ref)
  drop_parts(whole)
  call('UNLINK', key('parts', whole))
  call('HDEL', key('task', whole), 'parts', 'engine', 'spent', 'notes')
  continue_with(message, whole)
end

-- Ends a lease. The tasks still held are sent again one by one, so that a slow or deadly one no
-- longer holds up the rest of its slice.
local function release(id, message, ended)
  local refs = refs_of(message)
  for n = #refs, 1, -1 do
    if not ended[refs[n]] and holds(refs[n], message.token) then continue_with(message, refs[n]) end
  end
  call('ZREM', key('running'), id)
  call('DEL', key('message', id))
  send_next(message.job_id)
end

-- The nth payload belongs to the nth outcome.
function actions.finish(a, payloads)
  local message, ended = read(key('message', a.message)), {}
  if not message or message.token ~= a.token then return false end
  for n, outcome in ipairs(a.outcomes) do
    if holds(outcome.ref, a.token) then outcomes[outcome.name](message, outcome, payloads[n]) end
    ended[outcome.ref] = true
  end
  if a.too_slow and message.queue == 'quick' and holds(a.too_slow, a.token) then
    call('HSET', key('task', a.too_slow), 'slow', 1)
    message.queue = 'long'
  end
  release(a.message, message, ended)
  return true
end

function actions.leave(a)
  for _, queue in ipairs(a.queues) do call('ZREM', key('workers', queue), a.worker) end
end
