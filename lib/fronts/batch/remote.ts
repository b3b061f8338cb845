// A batch whose calls are made by the workers of a queue.
import { type Attempt, withSettings } from "../../action/attempt.ts";
import type { Outcome } from "../../action/outcome.ts";
import type { Queue } from "../../action/queue.ts";
import { withRetries } from "../../action/retry.ts";
import { loadConfig } from "../../action/settings/settings.ts";
import type { RetryRule } from "../../action/signature.ts";
import { ValidationError } from "../../base/errors.ts";
import type { GetOptions } from "../../catalog/open.ts";

/** What only the machine that makes a call can decide. */
const WORKERS_OWN = [
  ...["register", "definitions", "system", "executable", "platform", "profile", "shell"],
  ...["allowRemote", "trustTemplates", "installEnvironment", "baseUrl", "serverVariables"],
];
const RECOUNT_MS = 2000;
/** Calls under way for each of the workers' places. Quick ones travel together if there are enough. */
const AHEAD = 64;

export interface Remote {
  /** No attempts means that it was withdrawn before any worker took it. */
  settle(tool: string, call: Attempt, rule: RetryRule): Promise<Outcome & { attempts: number }>;
  /** How many calls to have under way. It follows the workers as they come and go. */
  jobs(): number;
}

/** Once `closed` is aborted, the calls that still wait for a worker are withdrawn. */
export async function remoteOn(
  queue: Queue,
  options: GetOptions & { readonly failFast?: boolean },
  closed: AbortSignal,
): Promise<Remote> {
  refuseWorkersOwn(options);
  const { version, implementation, failFast } = options;
  const config = await loadConfig();
  let places = await placesIn(queue);
  let countedAt = Date.now();

  function recount(): void {
    countedAt = Date.now();
    // If the queue is out of reach, it is for the calls to say so.
    placesIn(queue).then((count) => places = count || places, () => {});
  }

  return {
    async settle(tool, { command, params, options: own }, rule) {
      const request = {
        ...{ tool, command, params, version, implementation },
        options: withSettings(own, config),
        mayRepeat: rule.retries > 0,
      };
      let tries = 0;
      // A retry is of a call that has started, so it is not withdrawn.
      const once = (): Promise<Outcome> =>
        queue.attempt({ ...request, withdraw: tries++ === 0 ? closed : undefined });
      const outcome = await withRetries(once, rule, closed);
      const isUntaken = tries === 1 && outcome.error?.code === "aborted" && !outcome.worker;
      return isUntaken && closed.aborted ? { ...outcome, attempts: 0 } : outcome;
    },
    jobs() {
      if (Date.now() - countedAt > RECOUNT_MS) recount();
      // A call that was sent ahead could start before we hear of a failure.
      return Math.max(places, 1) * (failFast ? 1 : AHEAD);
    },
  };
}

async function placesIn(queue: Queue): Promise<number> {
  return (await queue.workers()).reduce((sum, { jobs }) => sum + jobs, 0);
}

function refuseWorkersOwn(options: object): void {
  const [key] =
    Object.entries(options).find(([key, value]) =>
      WORKERS_OWN.includes(key) && (Array.isArray(value) ? value.length > 0 : value)
    ) ?? [];
  if (key === undefined) return;
  const message = `Cannot use "${key}" with a queue: each worker has its own. Give it to them.`;
  throw new ValidationError("invalid_option", message);
}
