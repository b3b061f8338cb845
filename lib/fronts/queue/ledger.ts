// What is kept in Redis beside BullMQ's jobs. Each step is atomic, and is safe to take twice, since
// a command whose answer was lost is sent again.
//
// BullMQ may deliver a job twice, but only one claim on a ticket ever succeeds. A restart can undo
// a claim, so a ticket is good only in its era: one run of Redis, with the sender's keys unbroken.
// Only workers that the sender has invited can claim, so it knows whom to ask after a restart.
import type { Redis } from "ioredis";

export const PREFIX = "ukiryu";
export const BEAT_MS = 500;
/** A worker or a sender that is silent for this long is taken to have gone. */
export const LEASE_MS = 4000;
/** How long a sender's keys outlive it. A queue outlives its last worker by twice that. */
const KEPT_MS = 30_000;
/** Put before a ticket's owner, it asks that worker to end the call. */
export const ENDING = "!";

const PRELUDE = `
  local function key(kind, id) return '${PREFIX}:' .. kind .. ':' .. id end
  local function run() return string.match(redis.call('INFO', 'server'), 'run_id:(%x+)') end
  local function now()
    local time = redis.call('TIME')
    return time[1] * 1000 + math.floor(time[2] / 1000)
  end
  local function eraOf(sender)
    local era = redis.call('HGET', key('owners', sender), 'era')
    return era and string.sub(era, 1, 40) == run() and era
  end
  local workers, queues = '${PREFIX}:workers', '${PREFIX}:queues'
`;

const SCRIPTS = {
  /** (sender) -> its era, the ids of the workers, and each claimed ticket with its owner */
  senderBeat: `
    local sender, era = ARGV[1], eraOf(ARGV[1])
    if not era then
      era = run() .. now()
      redis.call('DEL', key('calls', sender), key('owners', sender))
      redis.call('HSET', key('owners', sender), 'era', era)
    end
    for _, kind in ipairs({ 'owners', 'calls', 'replies' }) do
      redis.call('PEXPIRE', key(kind, sender), ${KEPT_MS})
    end
    local living = redis.call('ZRANGEBYSCORE', workers, now() - ${LEASE_MS}, '+inf')
    return { era, living, redis.call('HGETALL', key('owners', sender)) }`,

  /** (sender, era, the ids of the workers that may claim) */
  invite: `
    if eraOf(ARGV[1]) ~= ARGV[2] then return end
    redis.call('HSET', key('owners', ARGV[1]), 'invited', ARGV[3])`,

  /** (sender, era, queue, ticket, call, ticket, call...) */
  post: `
    local calls = key('calls', ARGV[1])
    redis.call('ZADD', queues, now(), ARGV[3])
    if redis.call('HGET', key('owners', ARGV[1]), 'era') ~= ARGV[2] then return end
    redis.call('HSET', calls, unpack(ARGV, 4))
    redis.call('PEXPIRE', calls, ${KEPT_MS})`,

  /** (sender, era, owner, tickets...) -> each ticket that was won and its call; nil if uninvited */
  claim: `
    local calls, owners, won = key('calls', ARGV[1]), key('owners', ARGV[1]), {}
    if eraOf(ARGV[1]) ~= ARGV[2] then return won end
    -- A sender that was only suspended finds that nobody owns them, and sends them again.
    local isThere = redis.call('PTTL', owners) > ${KEPT_MS - LEASE_MS}
    local invited = redis.call('HGET', owners, 'invited') or ''
    local isInvited = string.find(invited, string.match(ARGV[3], '[^/]+'), 1, true)
    if isThere and not isInvited then return false end
    for index = 4, #ARGV do
      local ticket = ARGV[index]
      local call = redis.call('HGET', calls, ticket)
      if call then
        redis.call('HSETNX', owners, ticket, isThere and ARGV[3] or '')
        if redis.call('HGET', owners, ticket) == ARGV[3] then won[#won + 1] = { ticket, call } end
      end
    end
    return won`,

  /** (sender, era, ticket, 'end' or 'leave') -> 1 if it is sure that the call never starts */
  withdraw: `
    local owners = key('owners', ARGV[1])
    redis.call('HDEL', key('calls', ARGV[1]), ARGV[3])
    local owner = redis.call('HGET', owners, ARGV[3])
    if not owner or owner == '' then return eraOf(ARGV[1]) == ARGV[2] and 1 or 0 end
    if ARGV[4] == 'end' and string.sub(owner, 1, 1) ~= '${ENDING}' then
      redis.call('HSET', owners, ARGV[3], '${ENDING}' .. owner)
    end
    return 0`,

  /** (sender, tickets...) */
  forget: `
    for index = 2, #ARGV do
      redis.call('HDEL', key('calls', ARGV[1]), ARGV[index])
      redis.call('HDEL', key('owners', ARGV[1]), ARGV[index])
    end`,

  /** (sender, replies) */
  reply: `
    redis.call('XADD', key('replies', ARGV[1]), '*', 'replies', ARGV[2])
    redis.call('PEXPIRE', key('replies', ARGV[1]), ${KEPT_MS})`,

  /** (worker, queue, its questions, sender, ticket, owner...) -> 1 if announced, owners, the run */
  workerBeat: `
    redis.call('ZADD', workers, now(), ARGV[1])
    redis.call('ZREMRANGEBYSCORE', workers, 0, now() - ${KEPT_MS})
    redis.call('PEXPIRE', workers, ${KEPT_MS})
    redis.call('ZADD', queues, now(), ARGV[2], now(), ARGV[3])
    local found = {}
    for index = 4, #ARGV, 3 do
      local owners = key('owners', ARGV[index])
      -- After a restart, this is how a sender learns that its call is still running.
      if redis.call('EXISTS', owners) == 1 then
        redis.call('HSETNX', owners, ARGV[index + 1], ARGV[index + 2])
      end
      found[#found + 1] = redis.call('HGET', owners, ARGV[index + 1])
    end
    return { redis.call('PEXPIRE', key('worker', ARGV[1]), ${KEPT_MS}), found, run() }`,

  /** (worker, announcement) */
  announce: `redis.call('SET', key('worker', ARGV[1]), ARGV[2], 'PX', ${KEPT_MS})`,

  /** (worker) */
  leave: `
    redis.call('ZREM', workers, ARGV[1])
    redis.call('DEL', key('worker', ARGV[1]))`,

  /** () BullMQ's own `obliterate` takes many steps, between which a new worker could arrive. */
  sweep: `
    for _, queue in ipairs(redis.call('ZRANGEBYSCORE', queues, 0, now() - ${2 * KEPT_MS})) do
      for _, name in ipairs(redis.call('KEYS', key(queue, '*'))) do redis.call('UNLINK', name) end
      redis.call('ZREM', queues, queue)
    end`,
} as const;

export type Ledger = <T = void>(step: keyof typeof SCRIPTS, ...args: string[]) => Promise<T>;

export function ledgerOn(redis: Redis): Ledger {
  for (const [step, body] of Object.entries(SCRIPTS)) {
    redis.defineCommand(`${PREFIX}_${step}`, { numberOfKeys: 0, lua: PRELUDE + body });
  }
  const commands = redis as unknown as Record<string, (args: string[]) => Promise<never>>;
  return (step, ...args) => commands[`${PREFIX}_${step}`](args);
}

export function keyOf(kind: "worker" | "owners" | "calls" | "replies", id: string): string {
  return `${PREFIX}:${kind}:${id}`;
}
