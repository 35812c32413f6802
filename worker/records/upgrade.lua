-- Release 0.1.0 kept waiting tasks in queue:QUEUE and running ones in `leases`, and had no messages
-- for them. Each sweep gives some of them their message.

local MOST_ADOPTED_AT_ONCE = 250

local function adopt(ref, queue)
  local id = call('SRANDMEMBER', key('waiters', whole_of(ref)))
  if not id then return end
  local batch, kind, request_id =
    unpack(call('HMGET', key('job', id), 'batch', 'kind', 'request_id'))
  hold_back({ job_id = batch or id, request_id = request_id, kind = kind, queue = queue }, ref)
  send_next(batch or id)
end

local function adopt_released_tasks()
  for _, ref in ipairs(call('ZRANGE', key('leases'), 0, -1)) do
    if call('HGET', key('task', ref), 'state') == 'running' then
      start_waiting(ref, 'long', 'token', '')
    end
    adopt(ref, 'long')
  end
  call('DEL', key('leases'), key('doorbell', 'quick'), key('doorbell', 'long'))
  for _, queue in ipairs({ 'quick', 'long' }) do
    local popped = call('ZPOPMIN', key('queue', queue), MOST_ADOPTED_AT_ONCE)
    for n = 1, #popped, 2 do adopt(popped[n], queue) end
  end
end
