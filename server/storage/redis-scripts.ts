/**
 * All that Doorward asks of Redis. The policy key is a hash of:
 * - `revision`, the newest that was published;
 * - `confirmed`, set once that has been checked against SQL, and so missing after a flush;
 * - `life`, a random name for the time since the last flush.
 * A lease's key holds `idleTimeout:expiresAt`, and expires at its idle deadline.
 */

const RAISE_REVISION = `
  if tonumber(ARGV[1]) > tonumber(redis.call('HGET', KEYS[1], 'revision') or '-1') then
    redis.call('HSET', KEYS[1], 'revision', ARGV[1])
  end`;

export const SCRIPTS = {
  /** Keys: policy, leases… Operand: now. Answers the revision (or -1), and a 0 or 1 for each lease. */
  readAndSlide: `
    -- Changes nothing, but is refused by a replica and by a master that has lost its replicas.
    redis.call('HDEL', KEYS[1], '')
    local policy = redis.call('HMGET', KEYS[1], 'revision', 'confirmed')
    if not policy[2] then return {-1, ''} end
    local now, lives = tonumber(ARGV[1]), {}
    for index = 2, #KEYS do
      local idle, expiresAt = string.match(redis.call('GET', KEYS[index]) or '0:0', '(%d+):(%d+)')
      local left = math.min(tonumber(idle), tonumber(expiresAt) - now)
      if left > 0 then redis.call('PEXPIRE', KEYS[index], left) end
      lives[index - 1] = left > 0 and '1' or '0'
    end
    return {tonumber(policy[1]), table.concat(lives)}`,

  /** Key: policy. Operand: revision. */
  raiseRevision: RAISE_REVISION,

  /** Key: policy. Operand: a random name. Answers the `life`. */
  beginConfirming: `
    redis.call('HSETNX', KEYS[1], 'life', ARGV[1])
    return redis.call('HGET', KEYS[1], 'life')`,

  /** Key: policy. Operands: SQL's revision, and the `life` in which it was read. */
  confirmRevision: `
    if redis.call('HGET', KEYS[1], 'life') ~= ARGV[2] then return 0 end
    ${RAISE_REVISION}
    redis.call('HSET', KEYS[1], 'confirmed', 1)
    return 1`,

  /** Key: lease. Operands: its value, and milliseconds to live. */
  putLease: `redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])`,

  timesToLive: `
    local times = {}
    for index, key in ipairs(KEYS) do times[index] = redis.call('PTTL', key) end
    return times`,

  removeKeys: `for _, key in ipairs(KEYS) do redis.call('DEL', key) end`,

  /** Key: counter. Operands: amount, window. Answers the total and the time left. */
  addToCounter: `
    local total = redis.call('INCRBY', KEYS[1], ARGV[1])
    local left = redis.call('PTTL', KEYS[1])
    if left < 0 then
      left = tonumber(ARGV[2])
      redis.call('PEXPIRE', KEYS[1], left)
    end
    if total <= 0 then redis.call('DEL', KEYS[1]) end
    return {math.max(total, 0), left}`,
} as const;

export type ScriptName = keyof typeof SCRIPTS;
