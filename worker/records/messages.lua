-- Which messages Celery is to get. A job or a batch has at most one waiting in the broker, and its
-- next is sent when a worker claims that. So it can fill any number of workers, and yet whatever
-- is submitted later waits behind only one of its messages.
--
-- A message has `job_id` (a job's or a batch's), `request_id`, `kind`, `queue` and `refs`.

local MOST_SKIPPED_AT_ONCE = 1000

local outbox = {}

local function refs_of(message)
  local refs = {}
  for ref in message.refs:gmatch('%S+') do refs[#refs + 1] = ref end
  return refs
end

local function send(id, message)
  call('ZADD', key('sent', message.queue), now, id)
  outbox[#outbox + 1] = {
    message = id, sent = now, job_id = message.job_id, request_id = message.request_id,
    kind = message.kind, queue = message.queue, part = tonumber(message.refs:match('#(%d+)$')),
  }
end

-- Its tasks may have been cancelled since, or have run for another job.
local function is_wanted(message)
  for ref in message.refs:gmatch('%S+') do
    if call('HGET', key('task', ref), 'state') == 'queued' then return true end
  end
end

local function send_next(job_id)
  if call('SISMEMBER', key('in_broker'), job_id) == 1 then return end
  for skipped = 0, MOST_SKIPPED_AT_ONCE do
    local held_back = call('LPOP', key('unsent', job_id))
    if not held_back then return end
    local message = cjson.decode(held_back)
    if is_wanted(message) or skipped == MOST_SKIPPED_AT_ONCE then
      local id = job_id .. '.' .. call('HINCRBY', key('metrics'), 'messages', 1)
      write(key('message', id), message)
      call('SADD', key('in_broker'), job_id)
      return send(id, message)
    end
  end
end

-- Adds a message like `model` to its job's. Work that was begun goes first, so that a batch does
-- not leave many items half done.
local function hold_back(model, refs, was_begun)
  call(was_begun and 'LPUSH' or 'RPUSH', key('unsent', model.job_id), cjson.encode({
    job_id = model.job_id, request_id = model.request_id, kind = model.kind, queue = model.queue,
    refs = refs,
  }))
end

local function continue_with(model, ...)
  for _, ref in ipairs({ ... }) do start_waiting(ref, model.queue, 'token', '', 'progress', '0') end
  hold_back(model, table.concat({ ... }, ' '), true)
end
