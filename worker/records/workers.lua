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

local function fail_task(ref, kind, error, seconds)
  local spent, only_job = unpack(call('HMGET', key('task', ref), 'spent', 'job'))
  count_duration(kind, 'failed', (spent or 0) + seconds)
  tell_waiters(ref, only_job, 'running', 'failed', 'error', error)
  drop_task(ref)
end

local function claim_task(ref, token, queue)
  local name, whole = key('task', ref), whole_of(ref)
  local state, holder, direct, only_job, parts =
    unpack(call('HMGET', name, 'state', 'token', 'direct', 'job', 'parts'))
  if state ~= 'queued' and holder ~= token then return nil end
  local task = { ref = ref, direct = direct and true or nil, parts = tonumber(parts) }
  if parts or ref ~= whole then
    local spent, version, notes =
      unpack(call('HMGET', key('task', whole), 'spent', 'engine', 'notes'))
    task.spent, task.version, task.notes = tonumber(spent), version or nil, notes or nil
  end
  stop_waiting(ref, queue == 'long' and not direct)
  call('HSET', name, 'state', 'running', 'token', token)
  -- A task has a token, if only an empty one, from its first claim on.
  task.job_id = tell_waiters(whole, only_job, holder and 'running' or 'queued', 'running')
  return task
end

local function forget(id)
  call('ZREM', key('running'), id)
  call('DEL', key('message', id))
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
    tasks[#tasks + 1] = not seen[ref] and claim_task(ref, a.token, message.queue) or nil
    seen[ref] = true
  end
  send_next(message.job_id)
  if #tasks == 0 then return forget(a.message) end
  -- This spares a single solve a round trip. Other requests are read outside the script.
  local first = key('task', whole_of(tasks[1].ref))
  if #tasks == 1 and call('HSTRLEN', first, 'request') < MOST_REQUEST_BYTES_IN_A_CLAIM then
    tasks[1].request = call('HGET', first, 'request')
  end
  call('HSET', name, 'token', a.token)
  call('ZADD', key('running'), now + a.lease * 1000, a.message)
  return tasks
end

function actions.beat(a)
  if not holds(a.ref, a.token) then return false end
  call('HSET', key('task', a.ref), 'progress', a.progress)
  call('ZADD', key('running'), now + a.lease * 1000, a.message)
  return true
end

-- The ways in which a task's turn on a worker can end.
local outcomes = {}

local function store_result(owner, id, ...)
  call('HSET', key('result', owner, id), ...)
  keep_result(owner, id)
end

function outcomes.succeeded(message, outcome, body, only_job)
  local ref, id, also = outcome.ref, outcome.id, outcome.by_product
  local owner, digest = ref:match('^([^:]*):(.*)$')
  store_result(owner, id, 'kind', message.kind, 'body', body)
  if also then
    store_result(owner, also.id, 'kind', also.kind, 'body', also.body)
    store_result(owner, id, 'by_product', also.id)
  end
  if digest ~= id then
    gather('MSET', false, alias_key(owner, digest), id)
    gather('ZADD', key('used'), now, alias_key(owner, digest))
  end
  count_duration(message.kind, 'succeeded', outcome.spent + outcome.seconds)
  tell_waiters(ref, only_job, 'running', 'succeeded', 'result_id', id)
  gather('DEL', false, key('task', ref))
  if not only_job then gather('DEL', false, key('waiters', ref), key('parts', ref)) end
end

function outcomes.failed(message, outcome, error)
  fail_task(whole_of(outcome.ref), message.kind, error, outcome.seconds)
end

-- The task waits, holding no worker, and is sent again to combine its parts when all are in.
-- Combining may split it again, with notes of what the rounds so far have found.
function outcomes.split(message, outcome, notes, only_job)
  local ref = outcome.ref
  list_waiters(ref, only_job)
  call('HINCRBYFLOAT', key('task', ref), 'spent', outcome.seconds)
  call('UNLINK', key('parts', ref))
  write(key('task', ref), { state = 'split', token = '', parts = outcome.parts, notes = notes,
                            engine = outcome.version, before = outcome.before,
                            after = outcome.after })
  for index = outcome.parts - 1, 0, -1 do continue_with(message, part_ref(ref, index)) end
  if outcome.parts == 0 then continue_with(message, ref) end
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

-- Ends a lease, and sends again the tasks that it still holds, `size` to a message.
local function release(id, message, ended, size)
  local held = {}
  for _, ref in ipairs(refs_of(message)) do
    if not ended[ref] and holds(ref, message.token) then held[#held + 1] = ref end
    ended[ref] = true
  end
  for last = #held, 1, -size do
    continue_with(message, unpack(held, math.max(last - size + 1, 1), last))
  end
  forget(id)
  send_next(message.job_id)
end

-- Quick work is computed again about as fast as it is written, so that stays off the disk.
local function attach(message, outcome, attachment)
  local name = key('attachment', outcome.ref:match('^[^:]*'), outcome.id)
  if message.queue == 'quick' then redis.set_repl(redis.REPL_NONE) end
  call('SET', name, attachment, 'PX', outcome.attached_for)
  redis.set_repl(redis.REPL_ALL)
end

-- The nth payload belongs to the nth outcome, and any attachments follow.
function actions.finish(a, payloads)
  local message, ended = read(key('message', a.message)), {}
  if not message or message.token ~= a.token then return false end
  for n, outcome in ipairs(a.outcomes) do
    if outcome.attached_for then
      attach(message, outcome, table.remove(payloads, #a.outcomes + 1))
    end
    local holder, only_job = unpack(call('HMGET', key('task', outcome.ref), 'token', 'job'))
    if holder == a.token then outcomes[outcome.name](message, outcome, payloads[n], only_job) end
    ended[outcome.ref] = true
  end
  if a.too_slow and not ended[a.too_slow] and holds(a.too_slow, a.token) then
    if message.queue == 'quick' then call('HSET', key('task', a.too_slow), 'slow', 1) end
    message.queue = 'long'
    continue_with(message, a.too_slow)
  end
  -- Half as many as have just ended should end in time.
  release(a.message, message, ended, math.max(math.floor(#a.outcomes / 2), 1))
  return true
end

function actions.leave(a)
  for _, queue in ipairs(a.queues) do call('ZREM', key('workers', queue), a.worker) end
end
